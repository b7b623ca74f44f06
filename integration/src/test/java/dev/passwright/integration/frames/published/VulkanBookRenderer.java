package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkCommandBuffer;

final class VulkanBookRenderer extends Renderer {
  private final VulkanBookFrame frame;
  private final int layers;
  private final Steps.Buffer skinned = steps.buffer("Skinned");
  private int pose;
  private VulkanBookTargets targets;

  VulkanBookRenderer(Stage stage) {
    super(stage);
    layers = stage.reach(3);
    frame = VulkanBookFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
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
        .recordSkin(steps.dispatch(frame.skinCompute(), skinned.as(Steps.Way.WRITES)))
        .recordGeometry(steps.draw(frame.geometrySubpass(), skinned.as(Steps.Way.READS), 1))
        .recordShadows(steps.draw(frame.shadowsSubpass(), skinned.as(Steps.Way.READS), layers))
        .recordLighting(steps.draw(frame.lightingSubpass()))
        .recordEffects(steps.draw(frame.effectsSubpass()))
        .recordGui(steps.draw(frame.guiSubpass()))
        .recordShow(steps.draw(frame.showSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    pose = codes.of("Skinned", pose);
    IntStream geometry =
        Stream.of("Position", "Albedo", "Normal", "Pbr")
            .mapToInt(name -> codes.of(name, pose) + UNCOVERED);
    int moments = cells(3, i -> i < layers ? codes.turn(i).of("Moments", pose) + UNCOVERED : 0);
    int lit = codes.of("Lit", IntStream.concat(geometry, IntStream.of(moments)).toArray());
    return codes.of("Screen", codes.of("Post", lit) + codes.of("Post"));
  }
}
