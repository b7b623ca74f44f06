package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.CLEAR_DEPTH;
import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class DeferredShadowsRenderer extends Renderer {
  private final DeferredShadowsFrame frame;
  private final int layers;

  private DeferredShadowsTargets targets;

  DeferredShadowsRenderer(Stage stage) {
    super(stage);
    layers = stage.reach(3);
    frame =
        DeferredShadowsFrame.on(stage.device())
            .screenFormat(RGBA)
            .backend(stage.backend())
            .create();
  }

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
        .recordShadows(steps.draw(frame.shadowsSubpass(), null, layers))
        .recordGeometry(steps.draw(frame.geometrySubpass()))
        .recordCompose(steps.draw(frame.composeSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    return UNCOVERED
        + codes.of(
            "Screen",
            codes.of("Position") + UNCOVERED,
            codes.of("Normal") + UNCOVERED,
            codes.of("Albedo") + UNCOVERED,
            cells(3, i -> i < layers ? codes.turn(i).depth() : CLEAR_DEPTH));
  }
}
