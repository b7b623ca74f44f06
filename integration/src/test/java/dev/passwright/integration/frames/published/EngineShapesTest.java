package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.ALL_MIPS;
import static dev.passwright.annotations.Repeat.RUNTIME;
import static dev.passwright.annotations.Slice.OUTER_TURN;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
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

  /**
   * Ambient occlusion that tests the top of the depth pyramid that it samples, and stand-ins that
   * are unlike their images.
   */
  @Frame
  interface Occlusion {
    @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @FrameImage(
        format = D32_SFLOAT,
        size = {8, 8},
        mips = 3)
    interface Depth {}

    @FrameImage(
        format = R16G16B16A16_SFLOAT,
        size = {8, 8})
    interface Shade {}

    @FrameImage(
        formatOf = Shade.class,
        size = {8, 8},
        mips = 2,
        orElse = Shade.class)
    interface Soft {}

    @FrameImage(format = R32_SFLOAT, orElse = Top.class)
    interface Linear {}

    @Slice(of = Depth.class, mip = 0)
    interface Top {}

    @Slice(of = Depth.class, mip = TURN)
    interface Level {}

    @Slice(of = Depth.class, mip = TURN - 1)
    interface Larger {}

    @Subpass(depth = Top.class)
    interface Structure {}

    @Repeat
    @Subpass(depth = Level.class, sampled = Larger.class)
    interface Reduce {}

    @Subpass(
        color = Shade.class,
        depth = Top.class,
        depthAccess = AspectAccess.READ,
        sampled = Depth.class)
    interface Occlude {}

    @Skippable
    @Compute(sampled = Shade.class, writes = Soft.class)
    interface Blur {}

    @Skippable
    @Compute(sampled = Top.class, writes = Linear.class)
    interface Convert {}

    @Subpass(
        color = Screen.class,
        sampled = {Soft.class, Linear.class, Depth.class})
    interface Show {}
  }

  @OnEveryBackend
  void depthTestedUnderOneNameAndSampledUnderAnother(Setup setup) {
    PublishedFramesTest.run(
        setup,
        stage ->
            new Renderer(stage) {
              final EngineShapesTest_OcclusionFrame frame =
                  EngineShapesTest_OcclusionFrame.on(stage.device())
                      .screenFormat(RGBA)
                      .backend(stage.backend())
                      .create();
              EngineShapesTest_OcclusionTargets targets;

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
                    .recordStructure(steps.draw(frame.structureSubpass()))
                    .recordReduce(steps.draw(frame.reduceSubpass()))
                    .recordOcclude(steps.draw(frame.occludeSubpass()))
                    .recordBlur(switches.on(0), steps.dispatch(frame.blurCompute()))
                    .recordConvert(switches.on(1), steps.dispatch(frame.convertCompute()))
                    .recordShow(steps.draw(frame.showSubpass()))
                    .end();
              }

              @Override
              int expected(Codes codes, Switches switches) {
                int top = codes.depth();
                int middle = codes.turn(1).depth(top);
                int[] levels = {top, middle, codes.turn(2).depth(middle)};
                int depth = cells(3, i -> levels[i]);
                int shade = codes.of("Shade", depth);
                int soft = switches.on(0) ? codes.of("Soft", shade) : shade;
                return codes.of(
                    "Screen",
                    cells(2, i -> soft),
                    switches.on(1) ? codes.of("Linear", top) : top,
                    depth);
              }
            });
  }

  /**
   * Three ways to mip levels: from a buffer, by one dispatch in place, and by blits face by face.
   * The user owns the history.
   */
  @Frame
  interface Chains {
    @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
    interface Screen {}

    @FrameImage(
        format = R32_SFLOAT,
        size = {2, 1},
        mips = 2)
    interface Loaded {}

    @FrameImage(
        format = R32_SFLOAT,
        size = {8, 8},
        mips = 3)
    interface Pyramid {}

    @FrameImage(
        format = R16G16B16A16_SFLOAT,
        size = {4, 4},
        mips = 3,
        cube = true)
    interface Cube {}

    @FrameImage(format = R8G8B8A8_UNORM)
    interface Trail {}

    @FrameImage(formatOf = History.class, orElse = History.class)
    interface Faded {}

    @DeviceBuffer
    interface Staging {}

    @DeviceBuffer
    interface Bones {}

    @Slice(of = Pyramid.class, mip = 0)
    interface Top {}

    @Slice(of = Cube.class, layer = OUTER_TURN)
    interface Side {}

    @Slice(of = Side.class, mip = 0)
    interface Face {}

    @Slice(of = Side.class, mip = TURN - 1)
    interface Larger {}

    @Slice(of = Side.class, mip = TURN)
    interface Level {}

    @Slice(of = Trail.class, previousFrame = true)
    interface History {}

    @Transfer(from = Staging.class, to = Loaded.class)
    interface Upload {}

    @Skippable
    @Subpass(color = Top.class, sampled = Loaded.class)
    interface Draw {}

    @Compute(reads = Top.class, writes = Pyramid.class)
    interface Reduce {}

    @Repeat
    interface Faces {
      @Subpass(color = Face.class, sampled = Pyramid.class)
      interface Capture {}

      @Repeat
      @Transfer(from = Larger.class, to = Level.class)
      interface Mips {}
    }

    @Skippable
    @Subpass(color = Faded.class, sampled = History.class)
    interface Fade {}

    @Subpass(
        color = {Screen.class, Trail.class},
        sampled = {Cube.class, Faded.class},
        reads = Bones.class,
        inVertexShader = Bones.class)
    interface Show {}
  }

  @OnEveryBackend
  void mipLevelsByUploadDispatchAndBlit(Setup setup) {
    PublishedFramesTest.run(
        setup,
        stage ->
            new Renderer(stage) {
              final EngineShapesTest_ChainsFrame frame =
                  EngineShapesTest_ChainsFrame.on(stage.device())
                      .screenFormat(RGBA)
                      .backend(stage.backend())
                      .create();
              final UserObjects.HostBuffer staging = stage.objects().buffer(12);
              EngineShapesTest_ChainsTargets targets;
              List<Image> trails;
              int trail;

              @Override
              FrameTargets resize(int width, int height, List<Image> swapchain) {
                staging.bytes().asFloatBuffer().put(new float[] {3 / 64f, 3 / 64f, 7 / 64f});
                Image one = stage.headless().createImage(RGBA, width, height);
                Image other = stage.headless().createImage(RGBA, width, height);
                var builder = frame.targets(width, height).screenImages(swapchain);
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> builder.trailImages(one, one).create())
                    .withMessageContaining("Trail swaps two images");
                trails = List.of(one, other);
                trail = 0;
                targets = builder.trailImages(one, other).create();
                return targets;
              }

              @Override
              void record(VkCommandBuffer commands, int index, Switches switches) {
                Image before = targets.trailImage();
                frame
                    .recorder(commands)
                    .begin(targets, index)
                    .recordUpload(
                        c ->
                            c.copyToImage(staging.handle(), 0, 0)
                                .copyToImage(staging.handle(), 8, 1))
                    .recordDraw(switches.on(0), steps.draw(frame.drawSubpass()))
                    .recordReduce(steps.dispatch(frame.reduceCompute()))
                    .recordFaces(
                        face -> face.recordCapture(steps.draw(frame.captureSubpass())).recordMips())
                    .recordFade(switches.on(1), steps.draw(frame.fadeSubpass()))
                    .recordShow(steps.draw(frame.showSubpass()))
                    .end();
                assertThat(trails).containsExactlyInAnyOrder(before, targets.trailImage());
              }

              @Override
              int expected(Codes codes, Switches switches) {
                int top = switches.on(0) ? codes.of("Top", cells(2, i -> 3 + 4 * i)) : 0;
                int pyramid = cells(3, i -> codes.of("Pyramid", top));
                int[] inputs = {
                  cells(18, i -> codes.turn(i % 6).of("Face", pyramid)),
                  switches.on(1) ? codes.of("Faded", trail) : trail
                };
                trail = codes.of("Trail", inputs);
                return codes.of("Screen", inputs);
              }
            });
  }
}
