package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.NEAREST;
import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class MsaaByTransferRenderer extends Renderer {
  private final MsaaByTransferFrame frame;

  private MsaaByTransferTargets targets;

  MsaaByTransferRenderer(Stage stage) {
    super(stage);
    frame =
        MsaaByTransferFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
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
        .recordScene(steps.draw(frame.sceneSubpass()))
        .recordAverage()
        .recordOutline(switches.on(0), steps.draw(frame.outlineSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    int color = codes.of("RawColor") + UNCOVERED;
    return switches.on(0) ? codes.of("Screen", color, NEAREST) : color;
  }
}
