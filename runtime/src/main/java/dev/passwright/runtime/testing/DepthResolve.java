package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.Results.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.vulkan.KHRCreateRenderpass2.vkCreateRenderPass2KHR;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
import static org.lwjgl.vulkan.VK12.vkCreateRenderPass2;

import dev.passwright.runtime.Image;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;

/**
 * Copies sample zero of a depth or stencil image. {@code vkCmdResolveImage} takes colour only, so
 * this runs a render pass that draws nothing.
 */
final class DepthResolve implements AutoCloseable {
  /** The layout that both images must be in, and stay in. */
  static final int LAYOUT = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;

  private final VkDevice vk;
  private final Deque<Runnable> cleanUp = new ArrayDeque<>();

  DepthResolve(VkDevice vk) {
    this.vk = vk;
  }

  void record(VkCommandBuffer commands, Image from, Image to) {
    long pass = createPass(from);
    // SwiftShader resolves only the first layer of a view, and lavapipe 22.3 always starts at the
    // first layer of the image.
    int together = isSwiftShader() ? 1 : from.layerCount();
    for (int layer = 0; layer < from.layerCount(); layer += together) {
      Image source = together == 1 ? from.layer(layer) : from;
      Image target = together == 1 ? to.layer(layer) : to;
      try (MemoryStack stack = stackPush()) {
        var info =
            VkFramebufferCreateInfo.calloc(stack)
                .sType$Default()
                .renderPass(pass)
                .pAttachments(stack.longs(source.view(), target.view()))
                .width(from.width())
                .height(from.height())
                .layers(together);
        LongBuffer handle = stack.mallocLong(1);
        check(vkCreateFramebuffer(vk, info, null, handle), "vkCreateFramebuffer");
        long framebuffer = handle.get(0);
        cleanUp.push(() -> vkDestroyFramebuffer(vk, framebuffer, null));

        var begin = VkRenderPassBeginInfo.calloc(stack).sType$Default();
        begin.renderPass(pass).framebuffer(framebuffer);
        begin.renderArea().extent().set(from.width(), from.height());
        vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
        vkCmdEndRenderPass(commands);
      }
    }
  }

  private boolean isSwiftShader() {
    try (MemoryStack stack = stackPush()) {
      var properties = VkPhysicalDeviceProperties.calloc(stack);
      vkGetPhysicalDeviceProperties(vk.getPhysicalDevice(), properties);
      return properties.deviceNameString().contains("SwiftShader");
    }
  }

  @Override
  public void close() {
    cleanUp.forEach(Runnable::run);
  }

  private long createPass(Image from) {
    try (MemoryStack stack = stackPush()) {
      var attachments = VkAttachmentDescription2.calloc(2, stack);
      var references = VkAttachmentReference2.calloc(2, stack);
      for (int i = 0; i < 2; i++) {
        int load = i == 0 ? VK_ATTACHMENT_LOAD_OP_LOAD : VK_ATTACHMENT_LOAD_OP_DONT_CARE;
        attachments
            .get(i)
            .sType$Default()
            .format(from.format())
            .samples(i == 0 ? from.samples() : 1)
            .loadOp(load)
            .stencilLoadOp(load)
            .storeOp(VK_ATTACHMENT_STORE_OP_STORE)
            .stencilStoreOp(VK_ATTACHMENT_STORE_OP_STORE)
            .initialLayout(LAYOUT)
            .finalLayout(LAYOUT);
        references.get(i).sType$Default().attachment(i).layout(LAYOUT);
      }
      var resolve =
          VkSubpassDescriptionDepthStencilResolve.calloc(stack)
              .sType$Default()
              .depthResolveMode(VK_RESOLVE_MODE_SAMPLE_ZERO_BIT)
              .stencilResolveMode(VK_RESOLVE_MODE_SAMPLE_ZERO_BIT)
              .pDepthStencilResolveAttachment(references.get(1));
      var subpass = VkSubpassDescription2.calloc(1, stack);
      subpass.get(0).sType$Default().pNext(resolve).pDepthStencilAttachment(references.get(0));
      var info = VkRenderPassCreateInfo2.calloc(stack).sType$Default();
      info.pAttachments(attachments).pSubpasses(subpass);

      LongBuffer handle = stack.mallocLong(1);
      check(
          vk.getCapabilities().vkCreateRenderPass2 != NULL
              ? vkCreateRenderPass2(vk, info, null, handle)
              : vkCreateRenderPass2KHR(vk, info, null, handle),
          "vkCreateRenderPass2");
      long pass = handle.get(0);
      cleanUp.push(() -> vkDestroyRenderPass(vk, pass, null));
      return pass;
    }
  }
}
