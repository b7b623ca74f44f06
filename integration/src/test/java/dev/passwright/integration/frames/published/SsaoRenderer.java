package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class SsaoRenderer extends Renderer {
  private final SsaoFrame frame;

  private SsaoTargets targets;

  SsaoRenderer(Stage stage) {
    super(stage);
    frame = SsaoFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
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
        .recordGeometry(steps.draw(frame.geometrySubpass()))
        .recordOcclude(steps.draw(frame.occludeSubpass()))
        .recordBlur(steps.draw(frame.blurSubpass()))
        .recordCompose(steps.draw(frame.composeSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    int position = codes.of("Position") + UNCOVERED;
    int normal = codes.of("Normal") + UNCOVERED;
    int occlusion = codes.of("Occlusion", position, normal);
    return UNCOVERED
        + codes.of(
            "Screen",
            position,
            normal,
            codes.of("Albedo") + UNCOVERED,
            occlusion,
            codes.of("Blurred", occlusion));
  }
}
