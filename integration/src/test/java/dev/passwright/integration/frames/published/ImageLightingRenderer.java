package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.UNCOVERED;
import static dev.passwright.integration.frames.published.Codes.cells;
import static dev.passwright.integration.support.Draws.RGBA;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Draws;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.SubpassCommands;
import dev.passwright.runtime.SubpassHandle;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageCreateInfo;

final class ImageLightingRenderer extends Renderer {
  private final ImageLightingFrame frame;
  private static final int SKY = 9;
  private final Image environment;
  private Codes baked;
  private ImageLightingTargets targets;

  ImageLightingRenderer(Stage stage) {
    super(stage);
    frame =
        ImageLightingFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
    VkImageCreateInfo info =
        Draws.imageInfo(
            VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT, stage.objects().stack());
    environment =
        stage
            .device()
            .createImage(
                info.flags(VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
                    .format(VK_FORMAT_R16G16B16A16_SFLOAT)
                    .arrayLayers(6));
    stage
        .headless()
        .prepare(environment, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, SKY / 64.0, 0, 0, 1);
  }

  @Override
  FrameTargets resize(int width, int height, List<Image> swapchain) {
    var builder =
        frame.targets(width, height).screenImages(swapchain).environmentImage(environment);
    targets = (targets == null ? builder : builder.keepFrom(targets)).create();
    return targets;
  }

  @Override
  void record(VkCommandBuffer commands, int index, Switches switches) {
    frame
        .recorder(commands)
        .begin(targets, index)
        .recordBake(
            baked == null,
            bake ->
                bake.recordTable(steps.draw(frame.tableSubpass()))
                    .recordDiffuseMips(
                        mip ->
                            mip.recordDiffuseFaces(
                                face ->
                                    face.recordConvolve(corner(frame.convolveSubpass()))
                                        .recordPlaceDiffuse()))
                    .recordGlossyMips(
                        mip ->
                            mip.recordGlossyFaces(
                                face ->
                                    face.recordFilter(corner(frame.filterSubpass()))
                                        .recordPlaceGlossy())))
        .recordScene(steps.draw(frame.sceneSubpass()))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    baked = baked == null ? codes : baked;
    int sky = cells(6, i -> SKY);
    int diffuse = cells(7 * 6, i -> baked.turn(i / 6, i % 6).of("DiffuseScratch", sky));
    int glossy = cells(8 * 6, i -> baked.turn(i / 6, i % 6).of("GlossyScratch", sky));
    return codes.of("Screen", sky, diffuse, baked.of("Brdf"), glossy) + UNCOVERED;
  }

  /** Draws only as much of the scratch image as this turn's level has. */
  private <X> Consumer<SubpassCommands<X>> corner(SubpassHandle<X> subpass) {
    return c ->
        steps
            .draw(subpass)
            .accept(c.scissor(0, 0, c.width() >> c.outerTurn(), c.height() >> c.outerTurn()));
  }
}
