package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.CLEAR_DEPTH;
import static dev.passwright.integration.frames.published.Codes.NEAREST;
import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class BevyCameraRenderer extends Renderer {
  private final BevyCameraFrame frame;
  private int history;
  private BevyCameraTargets targets;

  BevyCameraRenderer(Stage stage) {
    super(stage);
    frame = BevyCameraFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
  }

  @Override
  FrameTargets resize(int width, int height, List<Image> swapchain) {
    history = 0;
    targets =
        frame
            .targets(width, height)
            .screenImages(swapchain)
            .glowSize(128 * width / height, 128)
            .create();
    return targets;
  }

  @Override
  void record(VkCommandBuffer commands, int index, Switches switches) {
    frame
        .recorder(commands)
        .begin(targets, index)
        .recordPrepass(switches.on(0), steps.draw(frame.prepassSubpass()))
        .recordCopyDepth(switches.on(1))
        .recordSunShadow(switches.on(2), steps.draw(frame.sunShadowSubpass()))
        .recordPointShadow(switches.on(3), steps.draw(frame.pointShadowSubpass()))
        .recordOpaque(steps.draw(frame.opaqueSubpass()))
        .recordTransparent(switches.on(4), steps.draw(frame.transparentSubpass()))
        .recordTaa(switches.on(5), steps.draw(frame.taaSubpass()))
        .recordBloom(
            switches.on(6),
            bloom ->
                bloom
                    .recordBright(steps.draw(frame.brightSubpass()))
                    .recordShrink(steps.draw(frame.shrinkSubpass()))
                    .recordGrow(steps.draw(frame.growSubpass()))
                    .recordAdd(steps.draw(frame.addSubpass())))
        .recordTonemap(switches.on(7), steps.draw(frame.tonemapSubpass()))
        .recordFxaa(switches.on(8), steps.draw(frame.fxaaSubpass()))
        .recordUpscale(steps.draw(frame.upscaleSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    boolean prepass = switches.on(0);
    int motion = prepass ? codes.of("Motion") + UNCOVERED : 0;
    int earlyDepth = prepass && switches.on(1) ? NEAREST : CLEAR_DEPTH;
    int sun = cells(4, i -> switches.on(2) ? codes.turn(i).depth() : CLEAR_DEPTH);
    int point = cells(6, i -> switches.on(3) ? codes.turn(i).depth() : CLEAR_DEPTH);
    int picture =
        codes.of("Main", sun, point) * (switches.on(4) ? 2 : 1) + (prepass ? 0 : UNCOVERED);
    int[] taa = {picture, motion, earlyDepth, history};
    history = switches.on(5) ? codes.of("Accumulated", taa) : 0;
    picture = switches.on(5) ? codes.of("Steady", taa) : picture;
    if (switches.on(6)) {
      int[] glow = new int[8];
      glow[0] = codes.of("Top", picture);
      for (int i = 1; i < 8; i++) {
        glow[i] = codes.turn(i).of("Level", glow[i - 1]);
      }
      for (int i = 6; i >= 0; i--) {
        glow[i] += codes.turn(i).of("Level", glow[i + 1]);
      }
      picture += codes.of("Steady", glow[0]);
    }
    picture = switches.on(7) ? codes.of("Mapped", picture) : picture;
    picture = switches.on(8) ? codes.of("Smooth", picture) : picture;
    return codes.of("Screen", picture);
  }
}
