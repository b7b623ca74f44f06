package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class CascadesRenderer extends Renderer {
  private final CascadesFrame frame;

  private CascadesTargets targets;

  CascadesRenderer(Stage stage) {
    super(stage);
    frame = CascadesFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
  }

  @Override
  FrameTargets resize(int width, int height, List<Image> swapchain) {
    targets = frame.targets(width, height).screenImages(swapchain).shadowMapSize(32, 32).create();
    return targets;
  }

  @Override
  void record(VkCommandBuffer commands, int index, Switches switches) {
    frame
        .recorder(commands)
        .begin(targets, index)
        .recordShadows(steps.draw(frame.shadowsSubpass()))
        .recordScene(steps.draw(frame.sceneSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    return codes.of("Screen", cells(4, i -> codes.turn(i).depth())) + UNCOVERED;
  }
}
