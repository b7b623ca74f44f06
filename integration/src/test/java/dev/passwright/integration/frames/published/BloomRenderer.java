package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class BloomRenderer extends Renderer {
  private final BloomFrame frame;

  private BloomTargets targets;

  BloomRenderer(Stage stage) {
    super(stage);
    frame = BloomFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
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
        .recordEffect(
            switches.on(0),
            effect ->
                effect
                    .recordEmit(steps.draw(frame.emitSubpass()))
                    .recordBlur(steps.draw(frame.blurSubpass())))
        .recordScene(steps.draw(frame.sceneSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    int blurred = codes.of("Blurred", codes.of("Glow") + UNCOVERED) + UNCOVERED;
    return codes.of("Screen", switches.on(0) ? blurred : 0) + UNCOVERED;
  }
}
