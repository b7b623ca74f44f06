package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.ALL_MIPS;
import static dev.passwright.annotations.Repeat.RUNTIME;
import static dev.passwright.annotations.Slice.OUTER_TURN;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Techniques that many engines have, and none of the published frames. */
class EngineShapesTest {
  /** Volumetric fog: a 3D image with a history, scaled into another that gets mip levels. */
  @Frame
  interface Fog {
    @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @FrameImage(
        format = R16G16B16A16_SFLOAT,
        size = {4, 2, 16})
    interface Froxels {}

    @FrameImage(
        formatOf = Froxels.class,
        size = {4, 2, 16},
        orElse = Froxels.class)
    interface Lit {}

    @FrameImage(
        formatOf = Froxels.class,
        size = {2, 2, 8},
        mips = ALL_MIPS)
    interface Coarse {}

    @Slice(of = Froxels.class, previousFrame = true)
    interface History {}

    @Slice(of = Coarse.class, mip = 0)
    interface Top {}

    @Slice(of = Coarse.class, mip = TURN)
    interface Larger {}

    @Slice(of = Coarse.class, mip = TURN + 1)
    interface Smaller {}

    @Skippable
    @Compute(sampled = History.class, writes = Froxels.class)
    interface Inject {}

    @Skippable
    @Compute(sampled = Froxels.class, writes = Lit.class)
    interface Scatter {}

    @Transfer(from = Lit.class, to = Top.class)
    interface Shrink {}

    @Repeat
    @Transfer(from = Larger.class, to = Smaller.class)
    interface Mips {}

    @Subpass(color = Screen.class, sampled = Coarse.class)
    interface Show {}
  }

  @OnEveryBackend
  void volumes(Setup setup) {
    PublishedFramesTest.run(
        setup,
        stage ->
            new Renderer(stage) {
              final EngineShapesTest_FogFrame frame =
                  EngineShapesTest_FogFrame.on(stage.device())
                      .screenFormat(RGBA)
                      .backend(stage.backend())
                      .create();
              EngineShapesTest_FogTargets targets;
              int froxels;

              @Override
              FrameTargets resize(int width, int height, List<Image> swapchain) {
                froxels = 0;
                targets = frame.targets(width, height).screenImages(swapchain).create();
                return targets;
              }

              @Override
              void record(VkCommandBuffer commands, int index, Switches switches) {
                frame
                    .recorder(commands)
                    .begin(targets, index)
                    .recordInject(switches.on(0), steps.dispatch(frame.injectCompute()))
                    .recordScatter(switches.on(1), steps.dispatch(frame.scatterCompute()))
                    .recordShrink()
                    .recordMips()
                    .recordShow(steps.draw(frame.showSubpass()))
                    .end();
              }

              @Override
              int expected(Codes codes, Switches switches) {
                froxels = switches.on(0) ? codes.of("Froxels", froxels) : 0;
                int lit = switches.on(1) ? codes.of("Lit", froxels) : froxels;
                return codes.of("Screen", cells(4, i -> lit));
              }
            });
  }

  /**
   * A reflection probe whose lower levels are all filtered from the first, by both kinds of shader.
   */
  @Frame
  interface Probe {
    @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @FrameImage(
        format = R16G16B16A16_SFLOAT,
        size = {8, 8},
        mips = ALL_MIPS,
        cube = true)
    interface Cube {}

    @Slice(of = Cube.class, mip = 0)
    interface Top {}

    @Slice(of = Cube.class, mip = 0, layer = TURN)
    interface Face {}

    @Slice(of = Cube.class, mip = TURN + 1)
    interface Rough {}

    @Slice(of = Cube.class, mip = OUTER_TURN + 1, layer = TURN)
    interface RoughFace {}

    @Repeat
    @Subpass(color = Face.class)
    interface Capture {}

    @Skippable
    @Repeat(2)
    @Compute(sampled = Top.class, writes = Rough.class)
    interface Filter {}

    @Repeat
    interface Levels {
      @Repeat
      @Subpass(color = RoughFace.class, sampled = Top.class)
      interface Add {}
    }

    @Subpass(color = Screen.class, sampled = Cube.class)
    interface Show {}
  }

  @OnEveryBackend
  void levelsFromTheFirst(Setup setup) {
    PublishedFramesTest.run(
        setup,
        stage ->
            new Renderer(stage) {
              final EngineShapesTest_ProbeFrame frame =
                  EngineShapesTest_ProbeFrame.on(stage.device())
                      .screenFormat(RGBA)
                      .backend(stage.backend())
                      .create();
              EngineShapesTest_ProbeTargets targets;

              @Override
              FrameTargets resize(int width, int height, List<Image> swapchain) {
                targets = frame.targets(width, height).screenImages(swapchain).create();
                return targets;
              }

              @Override
              void record(VkCommandBuffer commands, int index, Switches switches) {
                frame
                    .recorder(commands)
                    .begin(targets, index)
                    .recordCapture(steps.draw(frame.captureSubpass()))
                    .recordFilter(switches.on(0), steps.dispatch(frame.filterCompute()))
                    .recordLevels(level -> level.recordAdd(steps.draw(frame.addSubpass())))
                    .recordShow(steps.draw(frame.showSubpass()))
                    .end();
              }

              @Override
              int expected(Codes codes, Switches switches) {
                int top = cells(6, i -> codes.turn(i).of("Face"));
                return codes.of(
                    "Screen",
                    cells(
                        24,
                        i -> {
                          int turn = i / 6 - 1;
                          if (turn < 0) {
                            return codes.turn(i).of("Face");
                          }
                          int filtered =
                              switches.on(0) && turn < 2 ? codes.turn(turn).of("Rough", top) : 0;
                          return filtered + codes.turn(turn, i % 6).of("RoughFace", top);
                        }));
              }
            });
  }

  /**
   * A depth pyramid at half size that the next frame reads, then a flood fill that is blitted to
   * the screen.
   */
  @Frame
  interface Flood {
    @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @FrameImage(format = D32_SFLOAT, scale = 0.5, mips = ALL_MIPS)
    interface Depth {}

    @FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.67)
    interface Seeds {}

    @Slice(of = Depth.class, mip = 0)
    interface Top {}

    @Slice(of = Depth.class, mip = TURN)
    interface Level {}

    @Slice(of = Depth.class, mip = TURN - 1)
    interface Larger {}

    @Slice(of = Depth.class, previousFrame = true)
    interface OldDepth {}

    @Slice(of = Seeds.class, previousTurn = true)
    interface OldSeeds {}

    @Subpass(depth = Top.class)
    interface Structure {}

    @Repeat
    @Subpass(depth = Level.class, sampled = Larger.class)
    interface Reduce {}

    @Subpass(
        color = Seeds.class,
        sampled = {Depth.class, OldDepth.class})
    interface Seed {}

    @Repeat(RUNTIME)
    @Compute(sampled = OldSeeds.class, writes = Seeds.class)
    interface Jump {}

    @Transfer(from = Seeds.class, to = Screen.class)
    interface Show {}
  }

  @OnEveryBackend
  void pyramidAndPingPong(Setup setup) {
    PublishedFramesTest.run(
        setup,
        stage ->
            new Renderer(stage) {
              final EngineShapesTest_FloodFrame frame =
                  EngineShapesTest_FloodFrame.on(stage.device())
                      .screenFormat(RGBA)
                      .backend(stage.backend())
                      .create();
              EngineShapesTest_FloodTargets targets;
              int[] pyramid;

              @Override
              FrameTargets resize(int width, int height, List<Image> swapchain) {
                pyramid =
                    new int
                        [32
                            - Integer.numberOfLeadingZeros(
                                Math.max(1, Math.max(width, height) / 2))];
                Arrays.fill(pyramid, Codes.CLEAR_DEPTH);
                targets = frame.targets(width, height).screenImages(swapchain).create();
                return targets;
              }

              @Override
              void record(VkCommandBuffer commands, int index, Switches switches) {
                frame
                    .recorder(commands)
                    .begin(targets, index)
                    .recordStructure(steps.draw(frame.structureSubpass()))
                    .recordReduce(steps.draw(frame.reduceSubpass()))
                    .recordSeed(steps.draw(frame.seedSubpass()))
                    .recordJump(switches.bits() & 3, steps.dispatch(frame.jumpCompute()))
                    .recordShow()
                    .end();
              }

              @Override
              int expected(Codes codes, Switches switches) {
                int old = cells(pyramid.length, i -> pyramid[i]);
                pyramid[0] = codes.depth();
                for (int i = 1; i < pyramid.length; i++) {
                  pyramid[i] = codes.turn(i).depth(pyramid[i - 1]);
                }
                int seeds = codes.of("Seeds", cells(pyramid.length, i -> pyramid[i]), old);
                for (int i = 0; i < (switches.bits() & 3); i++) {
                  seeds = codes.turn(i).of("Seeds", seeds);
                }
                return seeds;
              }
            });
  }
}
