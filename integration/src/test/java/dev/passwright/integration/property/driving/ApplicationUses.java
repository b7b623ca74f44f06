package dev.passwright.integration.property.driving;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK13.vkCmdBeginRendering;
import static org.lwjgl.vulkan.VK13.vkCmdEndRendering;

import dev.passwright.annotations.Format;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.integration.property.judging.Plane;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.Image;
import java.util.List;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/**
 * What an application does to one attachment's image round the pass: the declared uses, for real,
 * and a barrier only where {@code after} is not {@code before}. The rest is the pass's to order.
 */
final class ApplicationUses {
  private record Masks(int stages, int accesses) {}

  private static final Masks EVERYTHING =
      new Masks(VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_ACCESS_MEMORY_WRITE_BIT);
  private static final int GENERAL = VK_IMAGE_LAYOUT_GENERAL;
  private static final int UNDEFINED = VK_IMAGE_LAYOUT_UNDEFINED;

  private final Run run;
  private final Attachment attachment;
  private final Image image;
  private final Format format;
  private final Aspect aspect;
  private final int initialLayout;
  private int fills;

  ApplicationUses(Run run, Attachment attachment, Image image, String reportedInitialLayout) {
    this.run = run;
    this.attachment = attachment;
    this.image = image;
    format = Texels.format(image.format());
    aspect = Aspect.of(format).iterator().next();
    int reported = Reflection.vulkanConstant("VK_IMAGE_LAYOUT_" + reportedInitialLayout);
    initialLayout = reported == UNDEFINED ? GENERAL : reported;
    fills = attachment.name().hashCode();
  }

  /** Gives the image contents, and leaves it as {@code before} says. */
  void prepare(VkCommandBuffer commands) {
    if (!attachment.before().isEmpty()) {
      refill(commands, EVERYTHING, UNDEFINED);
    }
    restore(commands);
  }

  /**
   * Performs the use that follows the pass, and then overwrites the image behind that use alone.
   */
  void reclaim(VkCommandBuffer commands, int finalLayout) {
    Use use = run.choices.use(attachment.exit());
    perform(commands, use, finalLayout);
    if (!attachment.before().isEmpty()) {
      refill(commands, masks(use), finalLayout);
    } else if (use != Use.PRESENT) {
      barrier(commands, image, masks(use), UNDEFINED, masks(use), finalLayout);
    }
  }

  private void refill(VkCommandBuffer commands, Masks from, int layout) {
    barrier(commands, image, from, layout, masks(Use.TRANSFER_DESTINATION), GENERAL);
    fill(commands, GENERAL);
  }

  /** Leaves an overwritten image as {@code before} says. */
  void restore(VkCommandBuffer commands) {
    if (!attachment.before().isEmpty()) {
      handOver(commands, Use.TRANSFER_DESTINATION, GENERAL);
    }
  }

  void betweenFrames(VkCommandBuffer commands, int finalLayout) {
    List<Use> before = attachment.before();
    Use use = run.choices.use(attachment.exit());
    perform(commands, use, finalLayout);
    if (!before.isEmpty() && !Set.copyOf(before).equals(Set.copyOf(attachment.exit()))) {
      handOver(commands, use, finalLayout);
    }
  }

  private void handOver(VkCommandBuffer commands, Use from, int layout) {
    Use to = run.choices.use(attachment.before());
    barrier(commands, image, masks(from), layout, masks(to), initialLayout);
    // A frame may skip a read that is declared, and the layer lets one read vouch for the next.
    if (!to.name().startsWith("SAMPLED") || run.choices.variant() % 3 != 2) {
      perform(commands, to, initialLayout);
    }
  }

  private void perform(VkCommandBuffer commands, Use use, int layout) {
    switch (use) {
      case ATTACHMENT -> attach(commands, layout);
      case TRANSFER_DESTINATION -> fill(commands, layout);
      case TRANSFER_SOURCE -> copy(commands, layout);
      case PRESENT -> {
        // Stands in for present and acquire: a write that only the pass's wait stage follows.
        barrier(commands, image, EVERYTHING, layout, masks(use), GENERAL);
        barrier(commands, image, masks(use), GENERAL, masks(use), VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
      }
      default ->
          run.bench.probes.access(commands, use, image, layout, Texels.prefix(format, aspect));
    }
  }

  private Masks masks(Use use) {
    int shaderRead = VK_ACCESS_SHADER_READ_BIT;
    return switch (use) {
      case PRESENT -> new Masks(run.waitStage(), 0);
      case SAMPLED -> new Masks(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, shaderRead);
      case SAMPLED_VERTEX -> new Masks(VK_PIPELINE_STAGE_VERTEX_SHADER_BIT, shaderRead);
      case SAMPLED_COMPUTE -> new Masks(VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, shaderRead);
      case STORAGE -> new Masks(VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_WRITE_BIT);
      case TRANSFER_SOURCE ->
          new Masks(VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_READ_BIT);
      case TRANSFER_DESTINATION ->
          new Masks(VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT);
      case ATTACHMENT ->
          aspect == Aspect.COLOR
              ? new Masks(
                  VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
                  VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
              : new Masks(
                  VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
                      | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
                  VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT
                      | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT);
    };
  }

  /** Loads and stores the image in a bare scope, where that needs no barrier of its own. */
  private void attach(VkCommandBuffer commands, int layout) {
    var drawable =
        List.of(
            GENERAL,
            VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
            VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
    if (!drawable.contains(layout) || !run.bench.headless.device().has(Feature.DYNAMIC_RENDERING)) {
      return;
    }
    try (MemoryStack stack = stackPush()) {
      var target = VkRenderingAttachmentInfo.calloc(1, stack).sType$Default();
      target.imageView(image.view()).imageLayout(layout);
      target.loadOp(VK_ATTACHMENT_LOAD_OP_LOAD).storeOp(VK_ATTACHMENT_STORE_OP_STORE);
      var info = VkRenderingInfo.calloc(stack).sType$Default().layerCount(image.layerCount());
      info.renderArea().extent().set(Texels.SIZE, Texels.SIZE);
      Set<Aspect> aspects = Aspect.of(format);
      info.pColorAttachments(aspects.contains(Aspect.COLOR) ? target : null);
      info.pDepthAttachment(aspects.contains(Aspect.DEPTH) ? target.get(0) : null);
      info.pStencilAttachment(aspects.contains(Aspect.STENCIL) ? target.get(0) : null);
      vkCmdBeginRendering(commands, info);
      vkCmdEndRendering(commands);
    }
  }

  private void fill(VkCommandBuffer commands, int layout) {
    int value = 4 * (1 + Math.floorMod(++fills, 7));
    int stencil = Math.floorMod(fills, 2);
    run.model.fill(attachment, value, stencil);
    try (MemoryStack stack = stackPush()) {
      var range = range(image, VkImageSubresourceRange.calloc(stack));
      float scaled = (float) (value / Texels.ONE);
      if (aspect == Aspect.COLOR) {
        var color = VkClearColorValue.calloc(stack);
        for (int i = 0; i < Plane.CHANNELS; i++) {
          color.int32(i, Texels.isInteger(format, aspect) ? value : Float.floatToIntBits(scaled));
        }
        vkCmdClearColorImage(commands, image.handle(), layout, color, range);
      } else {
        var both = VkClearDepthStencilValue.calloc(stack).set(scaled, stencil);
        vkCmdClearDepthStencilImage(commands, image.handle(), layout, both, range);
      }
    }
  }

  private void copy(VkCommandBuffer commands, int layout) {
    Image copy = run.image(format, Texels.SIZE, image.samples());
    var nothing = new Masks(VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, 0);
    barrier(commands, copy, nothing, UNDEFINED, masks(Use.TRANSFER_DESTINATION), GENERAL);
    try (MemoryStack stack = stackPush()) {
      var region = VkImageCopy.calloc(1, stack);
      region.srcSubresource().set(image.aspects(), 0, 0, image.layerCount());
      region.dstSubresource(region.srcSubresource()).extent().set(Texels.SIZE, Texels.SIZE, 1);
      vkCmdCopyImage(commands, image.handle(), layout, copy.handle(), GENERAL, region);
    }
  }

  private static void barrier(
      VkCommandBuffer commands, Image image, Masks from, int oldLayout, Masks to, int newLayout) {
    try (MemoryStack stack = stackPush()) {
      var barrier = VkImageMemoryBarrier.calloc(1, stack).sType$Default().image(image.handle());
      barrier.srcAccessMask(from.accesses()).oldLayout(oldLayout);
      barrier.dstAccessMask(to.accesses()).newLayout(newLayout);
      range(image, barrier.subresourceRange());
      vkCmdPipelineBarrier(commands, from.stages(), to.stages(), 0, null, null, barrier);
    }
  }

  private static VkImageSubresourceRange range(Image image, VkImageSubresourceRange range) {
    return range.set(image.aspects(), 0, 1, 0, image.layerCount());
  }
}
