package dev.passwright.integration.randomframes.driving;

import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Use;
import dev.passwright.integration.randomframes.generating.Texel;
import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.List;

/** What an application does with an image before or after a frame, by the manual. */
record OuterUse(int layout, int stages, int reads, int writes) {
  static OuterUse of(Use use, Texel texel) {
    int sampled =
        texel.isColor()
            ? VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL
            : VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    return switch (use) {
      case PRESENT -> new OuterUse(VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, 0, 0, 0);
      case SAMPLED ->
          new OuterUse(
              sampled, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT, 0);
      case SAMPLED_VERTEX ->
          new OuterUse(sampled, VK_PIPELINE_STAGE_VERTEX_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT, 0);
      case SAMPLED_COMPUTE ->
          new OuterUse(sampled, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT, 0);
      case STORAGE ->
          new OuterUse(
              VK_IMAGE_LAYOUT_GENERAL,
              VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,
              VK_ACCESS_SHADER_READ_BIT,
              VK_ACCESS_SHADER_WRITE_BIT);
      case TRANSFER_SOURCE ->
          new OuterUse(
              VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
              VK_PIPELINE_STAGE_TRANSFER_BIT,
              VK_ACCESS_TRANSFER_READ_BIT,
              0);
      case TRANSFER_DESTINATION ->
          new OuterUse(
              VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
              VK_PIPELINE_STAGE_TRANSFER_BIT,
              0,
              VK_ACCESS_TRANSFER_WRITE_BIT);
      case ATTACHMENT ->
          texel.isColor()
              ? new OuterUse(
                  VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                  VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
                  VK_ACCESS_COLOR_ATTACHMENT_READ_BIT,
                  VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
              : new OuterUse(
                  VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
                  VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
                      | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
                  VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT,
                  VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT);
    };
  }

  /** Its accesses. Whatever they are, the image has to be in its layout and have contents. */
  List<Touch> touches(List<Cell> cells) {
    return List.of(
        new Touch(
            cells,
            Touch.WHOLE,
            layout,
            new Masks(reads == 0 ? 0 : stages, reads),
            Effect.READ,
            Route.PLAIN),
        new Touch(
            cells,
            Touch.WHOLE,
            layout,
            new Masks(writes == 0 ? 0 : stages, writes),
            Effect.CHANGE,
            Route.PLAIN));
  }
}
