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

final class DepthPeelingRenderer extends Renderer {
  private final DepthPeelingFrame frame;

  private DepthPeelingTargets targets;

  DepthPeelingRenderer(Stage stage) {
    super(stage);
    frame =
        DepthPeelingFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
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
        .recordPeel(turns(switches), steps.draw(frame.peelSubpass()))
        .recordCombine(steps.draw(frame.combineSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    int layers =
        cells(
            8,
            i ->
                i >= turns(switches)
                    ? 0
                    : codes.turn(i).of("Layer", i == 0 ? CLEAR_DEPTH : NEAREST - (i - 1))
                        + UNCOVERED);
    return codes.of("Screen", layers) + UNCOVERED;
  }

  private static int turns(Switches switches) {
    return 1 + (switches.bits() & 7);
  }
}
