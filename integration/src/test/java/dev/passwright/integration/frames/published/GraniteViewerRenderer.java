package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.CLEAR_DEPTH;
import static dev.passwright.integration.frames.published.Codes.NEAREST;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class GraniteViewerRenderer extends Renderer {
  private final GraniteViewerFrame frame;
  private final Steps.Buffer shadowDraws = steps.buffer("ShadowDraws");
  private final Steps.Buffer draws = steps.buffer("Draws");
  private final Steps.Buffer luminance = steps.buffer("Luminance");
  private int shadowDrawsCode;
  private int drawsCode;
  private int luminanceCode;
  private int history;
  private int bottom;
  private GraniteViewerTargets targets;

  GraniteViewerRenderer(Stage stage) {
    super(stage);
    frame =
        GraniteViewerFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
  }

  @Override
  FrameTargets resize(int width, int height, List<Image> swapchain) {
    history = 0;
    bottom = 0;
    targets = frame.targets(width, height).screenImages(swapchain).create();
    return targets;
  }

  @Override
  void record(VkCommandBuffer commands, int index, Switches switches) {
    frame
        .recorder(commands)
        .begin(targets, index)
        .recordSun(
            switches.on(0),
            sun ->
                sun.recordShadowCull(
                        steps.dispatch(frame.shadowCullCompute(), shadowDraws.as(Steps.Way.WRITES)))
                    .recordShadowPrepass(
                        steps.draw(
                            frame.shadowPrepassSubpass(), shadowDraws.as(Steps.Way.INDIRECT), 1))
                    .recordShadowReduce(steps.dispatch(frame.shadowReduceCompute()))
                    .recordShadowCullLate(
                        steps.dispatch(
                            frame.shadowCullLateCompute(), shadowDraws.as(Steps.Way.WRITES)))
                    .recordShadows(
                        steps.draw(frame.shadowsSubpass(), shadowDraws.as(Steps.Way.INDIRECT), 1)))
        .recordCull(steps.dispatch(frame.cullCompute(), draws.as(Steps.Way.WRITES)))
        .recordPrepass(steps.draw(frame.prepassSubpass(), draws.as(Steps.Way.INDIRECT), 1))
        .recordReduce(steps.dispatch(frame.reduceCompute()))
        .recordCullLate(steps.dispatch(frame.cullLateCompute(), draws.as(Steps.Way.WRITES)))
        .recordGeometry(steps.draw(frame.geometrySubpass(), draws.as(Steps.Way.INDIRECT), 1))
        .recordSsao(switches.on(1), steps.dispatch(frame.ssaoCompute()))
        .recordLighting(steps.draw(frame.lightingSubpass()))
        .recordTemporal(
            switches.on(2),
            temporal ->
                temporal
                    .recordMotionCull(
                        steps.dispatch(frame.motionCullCompute(), draws.as(Steps.Way.WRITES)))
                    .recordVectors(
                        steps.draw(frame.vectorsSubpass(), draws.as(Steps.Way.INDIRECT), 1))
                    .recordTaa(steps.draw(frame.taaSubpass())))
        .recordThreshold(steps.dispatch(frame.thresholdCompute(), luminance.as(Steps.Way.UNIFORM)))
        .recordShrink(steps.dispatch(frame.shrinkCompute()))
        .recordFeedback(steps.dispatch(frame.feedbackCompute()))
        .recordAdapt(
            switches.on(3), steps.dispatch(frame.adaptCompute(), luminance.as(Steps.Way.WRITES)))
        .recordRise(steps.dispatch(frame.riseCompute()))
        .recordGrow(steps.dispatch(frame.growCompute()))
        .recordTonemap(steps.draw(frame.tonemapSubpass(), luminance.as(Steps.Way.UNIFORM), 1))
        .recordUi(switches.on(4), steps.draw(frame.uiSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    int picture = lit(codes, switches);
    if (switches.on(2)) {
      drawsCode = codes.of("Draws", drawsCode);
      int[] taa = {picture, codes.of("Motion", drawsCode), NEAREST, history};
      history = codes.of("Accumulated", taa);
      picture = codes.of("Resolved", taa);
    } else {
      history = 0;
    }
    int glow = codes.of("Bright", picture, luminanceCode);
    for (int i = 1; i <= 3; i++) {
      glow = codes.turn(i).of("DownTo", glow);
    }
    bottom = codes.of("Bottom", glow, bottom);
    luminanceCode = switches.on(3) ? codes.of("Luminance", bottom, luminanceCode) : luminanceCode;
    glow = codes.turn(0).of("UpTo", codes.turn(1).of("UpTo", codes.of("UpStart", bottom)));
    return codes.of("Screen", picture, glow, luminanceCode)
        + (switches.on(4) ? codes.of("Screen") : 0);
  }

  private int lit(Codes codes, Switches switches) {
    int shadows = switches.on(0) ? shadows(codes) : cells(4, i -> CLEAR_DEPTH);
    drawsCode = codes.of("Draws", drawsCode);
    int pyramid = codes.of("Pyramid", codes.depth(drawsCode));
    int levels =
        32
            - Integer.numberOfLeadingZeros(
                Math.max(1, Math.max(targets.width(), targets.height()) / 2));
    drawsCode = codes.of("Draws", cells(levels, i -> pyramid), drawsCode);
    int normal = codes.of("Normal", drawsCode);
    int occlusion = switches.on(1) ? codes.of("Occlusion", NEAREST, normal) : 64;
    return codes.of("Hdr", drawsCode)
        + codes.of(
            "Hdr",
            codes.of("Albedo", drawsCode),
            normal,
            codes.of("Pbr", drawsCode),
            NEAREST,
            occlusion,
            shadows);
  }

  private int shadows(Codes codes) {
    int early = codes.of("ShadowDraws", shadowDrawsCode);
    int pyramid = codes.of("ShadowPyramid", cells(4, i -> codes.turn(i).depth(early)));
    shadowDrawsCode = codes.of("ShadowDraws", cells(16, i -> pyramid), early);
    return cells(
        4, i -> Math.min(codes.turn(i).depth(early), codes.turn(i).depth(shadowDrawsCode)));
  }
}
