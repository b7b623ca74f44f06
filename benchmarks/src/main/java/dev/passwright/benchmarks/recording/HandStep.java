package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK13.*;

import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkMemoryBarrier2;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** One step of a hand-written frame: what it needs to know, and how it fills its structs. */
final class HandStep {
  enum Kind {
    FILL,
    DRAW,
    DISPATCH,
    COPY,
    BLIT,
    HAND_OVER
  }

  /** A layout, with the stages and accesses that go with it. */
  enum Access {
    NONE(
        VK_IMAGE_LAYOUT_UNDEFINED,
        VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
        VK_ACCESS_2_MEMORY_WRITE_BIT),
    STORAGE(
        VK_IMAGE_LAYOUT_GENERAL,
        VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
        VK_ACCESS_2_SHADER_WRITE_BIT),
    COLOR(
        VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
        VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
        VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT),
    DEPTH(
        VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT,
        VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT
            | VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT),
    DEPTH_TEXTURE(
        VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL,
        VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
        VK_ACCESS_2_SHADER_READ_BIT),
    TEXTURE(
        VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
        VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT,
        VK_ACCESS_2_SHADER_READ_BIT),
    SOURCE(
        VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
        VK_PIPELINE_STAGE_2_TRANSFER_BIT,
        VK_ACCESS_2_TRANSFER_READ_BIT),
    TARGET(
        VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
        VK_PIPELINE_STAGE_2_TRANSFER_BIT,
        VK_ACCESS_2_TRANSFER_WRITE_BIT);

    final int layout;
    final long stages;
    final long mask;

    Access(int layout, long stages, long mask) {
      this.layout = layout;
      this.stages = stages;
      this.mask = mask;
    }
  }

  /** Levels and layers of an image. */
  record Part(long image, int aspect, int mip, int mips, int layer, int layers) {
    Part mips(int first, int count) {
      return new Part(image, aspect, first, count, layer, layers);
    }

    Part mip(int level) {
      return mips(level, 1);
    }

    Part layers(int first, int count) {
      return new Part(image, aspect, mip, mips, first, count);
    }
  }

  record Transition(Part part, Access from, Access to) {}

  record Attachment(long view, int load, int store) {}

  final Kind kind;
  Transition[] transitions = {};
  boolean waitsForBuffers;
  int width;
  int height;
  Attachment[] colors = {};
  @Nullable Attachment depth;

  /** What is bound; 0 where there is no set, or no second draw in the pass. */
  long pipeline;

  long layout;
  long set;
  long secondPipeline;

  /** The ends of a transfer. */
  long source;

  long target;
  int level;

  /** The structs, if they are filled once. */
  long dependencyAt;

  long infoAt;
  long viewportAt;
  long scissorAt;
  long setAt;

  HandStep(Kind kind) {
    this.kind = kind;
  }

  void fillOnce(MemoryStack kept) {
    dependencyAt = dependency(kept);
    if (kind == Kind.DRAW) {
      infoAt = rendering(kept);
      viewportAt = RenderPassByHand.viewport(width, height, kept);
      scissorAt = RenderPassByHand.scissor(width, height, kept);
    } else if (kind == Kind.COPY || kind == Kind.BLIT) {
      infoAt = kind == Kind.COPY ? copy(kept) : blit(kept);
    }
    setAt = kept.nlong(set);
  }

  long dependency(MemoryStack stack) {
    var barriers = VkImageMemoryBarrier2.calloc(transitions.length, stack);
    for (int i = 0; i < transitions.length; i++) {
      Transition it = transitions[i];
      barriers
          .get(i)
          .sType$Default()
          .srcStageMask(it.from.stages)
          .srcAccessMask(it.from.mask)
          .dstStageMask(it.to.stages)
          .dstAccessMask(it.to.mask)
          .oldLayout(it.from.layout)
          .newLayout(it.to.layout)
          .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
          .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
          .image(it.part.image)
          .subresourceRange()
          .set(it.part.aspect, it.part.mip, it.part.mips, it.part.layer, it.part.layers);
    }
    var info = VkDependencyInfo.calloc(stack).sType$Default().pImageMemoryBarriers(barriers);
    if (waitsForBuffers) {
      info.pMemoryBarriers(
          VkMemoryBarrier2.calloc(1, stack)
              .sType$Default()
              .srcStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
              .srcAccessMask(VK_ACCESS_2_MEMORY_WRITE_BIT)
              .dstStageMask(VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT)
              .dstAccessMask(VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT));
    }
    return info.address();
  }

  long rendering(MemoryStack stack) {
    var info = VkRenderingInfo.calloc(stack).sType$Default().layerCount(1);
    info.renderArea().extent().set(width, height);
    var slots = VkRenderingAttachmentInfo.calloc(colors.length, stack);
    for (int i = 0; i < colors.length; i++) {
      VkRenderingAttachmentInfo slot = fill(slots.get(i), colors[i], Access.COLOR);
      if (colors[i].load == VK_ATTACHMENT_LOAD_OP_CLEAR) {
        slot.clearValue().color().float32(3, 1);
      }
    }
    if (depth != null) {
      var slot = fill(VkRenderingAttachmentInfo.calloc(stack), depth, Access.DEPTH);
      if (depth.load == VK_ATTACHMENT_LOAD_OP_CLEAR) {
        slot.clearValue().depthStencil().depth(1);
      }
      info.pDepthAttachment(slot);
    }
    return info.pColorAttachments(slots).address();
  }

  long copy(MemoryStack stack) {
    VkImageCopy region = VkImageCopy.calloc(stack);
    region.srcSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
    region.dstSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
    region.extent().set(width, height, 1);
    return region.address();
  }

  long blit(MemoryStack stack) {
    VkImageBlit region = VkImageBlit.calloc(stack);
    region.srcSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, level - 1, 0, 1);
    region.dstSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, level, 0, 1);
    region.srcOffsets(1).set(2 * width, 2 * height, 1);
    region.dstOffsets(1).set(width, height, 1);
    return region.address();
  }

  private static VkRenderingAttachmentInfo fill(
      VkRenderingAttachmentInfo slot, Attachment attachment, Access access) {
    return slot.sType$Default()
        .imageView(attachment.view)
        .imageLayout(access.layout)
        .loadOp(attachment.load)
        .storeOp(attachment.store);
  }
}
