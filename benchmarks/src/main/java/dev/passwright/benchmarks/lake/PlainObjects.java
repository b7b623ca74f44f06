package dev.passwright.benchmarks.lake;

import static dev.passwright.sample.engine.Results.check;
import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine.Destructor;
import dev.passwright.sample.engine.Owner;
import java.util.function.ToIntFunction;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkSamplerCreateInfo;
import org.lwjgl.vulkan.VkSubpassDependency;
import org.lwjgl.vulkan.VkSubpassDescription;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** Creates the images, render passes and descriptor sets of {@link LakeByHand}. */
record PlainObjects(VkDevice vk, Owner owner) {
  /** An image with memory of its own, which takes {@code bytes}. */
  record Picture(long handle, int format, int layers, long bytes) {}

  record Attachment(int format, int load, int store, int before, int after) {}

  record Descriptor(int type, long sampler, long view, int layout) {}

  static boolean isDepth(int format) {
    return format == VK_FORMAT_D16_UNORM || format == VK_FORMAT_D32_SFLOAT;
  }

  long own(ToIntFunction<long[]> create, Destructor destructor) {
    long handle = createHandle("an object", create);
    owner.onClose(() -> destructor.destroy(vk, handle, null));
    return handle;
  }

  Picture image(int format, int width, int height, int mips, int layers, int usage) {
    try (MemoryStack stack = stackPush()) {
      var info = VkImageCreateInfo.calloc(stack).sType$Default().imageType(VK_IMAGE_TYPE_2D);
      info.format(format).mipLevels(mips).arrayLayers(layers).samples(1).usage(usage);
      info.extent().set(width, height, 1);
      long image = own(out -> vkCreateImage(vk, info, null, out), VK10::vkDestroyImage);
      var needs = VkMemoryRequirements.malloc(stack);
      vkGetImageMemoryRequirements(vk, image, needs);
      var allocation =
          VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(needs.size());
      allocation.memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits()));
      long memory = own(out -> vkAllocateMemory(vk, allocation, null, out), VK10::vkFreeMemory);
      check(vkBindImageMemory(vk, image, memory, 0), "vkBindImageMemory");
      return new Picture(image, format, layers, needs.size());
    }
  }

  /** Of the first level, with all layers. */
  long view(Picture image) {
    return view(image, 0, 0, image.layers());
  }

  long view(Picture image, int mip, int layer, int layers) {
    try (MemoryStack stack = stackPush()) {
      var info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(image.handle())
              .format(image.format());
      info.viewType(layers > 1 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D);
      int aspect = isDepth(image.format()) ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
      info.subresourceRange().set(aspect, mip, 1, layer, layers);
      return own(out -> vkCreateImageView(vk, info, null, out), VK10::vkDestroyImageView);
    }
  }

  long sampler(int filter, boolean compare) {
    try (MemoryStack stack = stackPush()) {
      var info =
          VkSamplerCreateInfo.calloc(stack).sType$Default().magFilter(filter).minFilter(filter);
      info.addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
          .addressModeV(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
      info.compareEnable(compare).compareOp(VK_COMPARE_OP_LESS_OR_EQUAL);
      return own(out -> vkCreateSampler(vk, info, null, out), VK10::vkDestroySampler);
    }
  }

  /** One subpass, whose dependencies order it against earlier and later draws and texture reads. */
  long renderPass(Attachment... attachments) {
    try (MemoryStack stack = stackPush()) {
      var all = VkAttachmentDescription.calloc(attachments.length, stack);
      var subpass = VkSubpassDescription.calloc(1, stack);
      int stages = 0;
      int reads = 0;
      int writes = 0;
      for (int i = 0; i < attachments.length; i++) {
        Attachment it = attachments[i];
        all.get(i)
            .set(
                0,
                it.format(),
                1,
                it.load(),
                it.store(),
                VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                VK_ATTACHMENT_STORE_OP_DONT_CARE,
                it.before(),
                it.after());
        var reference = VkAttachmentReference.calloc(1, stack).attachment(i);
        if (isDepth(it.format())) {
          subpass.pDepthStencilAttachment(
              reference.layout(VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL).get(0));
          stages |=
              VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
                  | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
          reads |= VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
          writes |= VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
        } else {
          subpass
              .colorAttachmentCount(1)
              .pColorAttachments(reference.layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL));
          stages |= VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
          reads |= VK_ACCESS_COLOR_ATTACHMENT_READ_BIT;
          writes |= VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
        }
      }
      int shaders = VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT | VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
      var dependencies = VkSubpassDependency.calloc(2, stack);
      dependencies
          .get(0)
          .set(VK_SUBPASS_EXTERNAL, 0, stages | shaders, stages, writes, reads | writes, 0);
      dependencies
          .get(1)
          .set(0, VK_SUBPASS_EXTERNAL, stages, shaders, writes, VK_ACCESS_SHADER_READ_BIT, 0);
      var info =
          VkRenderPassCreateInfo.calloc(stack)
              .sType$Default()
              .pAttachments(all)
              .pSubpasses(subpass)
              .pDependencies(dependencies);
      return own(out -> vkCreateRenderPass(vk, info, null, out), VK10::vkDestroyRenderPass);
    }
  }

  /** A framebuffer, and all that begins its pass. Colour is cleared to 0. */
  VkRenderPassBeginInfo begin(long renderPass, int width, int height, float depth, long... views) {
    try (MemoryStack stack = stackPush()) {
      var info = VkFramebufferCreateInfo.calloc(stack).sType$Default().renderPass(renderPass);
      info.pAttachments(stack.longs(views)).width(width).height(height).layers(1);
      long framebuffer =
          own(out -> vkCreateFramebuffer(vk, info, null, out), VK10::vkDestroyFramebuffer);
      var clears = owner.own(VkClearValue.calloc(views.length));
      clears.get(views.length - 1).depthStencil().depth(depth);
      var begin = owner.own(VkRenderPassBeginInfo.calloc()).sType$Default().renderPass(renderPass);
      begin.framebuffer(framebuffer).pClearValues(clears).renderArea().extent().set(width, height);
      return begin;
    }
  }

  long setLayout(int stages, int... types) {
    try (MemoryStack stack = stackPush()) {
      var bindings = VkDescriptorSetLayoutBinding.calloc(types.length, stack);
      for (int i = 0; i < types.length; i++) {
        bindings.get(i).binding(i).descriptorType(types[i]).descriptorCount(1).stageFlags(stages);
      }
      var info = VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      return own(
          out -> vkCreateDescriptorSetLayout(vk, info, null, out),
          VK10::vkDestroyDescriptorSetLayout);
    }
  }

  long set(long layout, Descriptor... descriptors) {
    try (MemoryStack stack = stackPush()) {
      var sizes = VkDescriptorPoolSize.calloc(descriptors.length, stack);
      var writes = VkWriteDescriptorSet.calloc(descriptors.length, stack);
      for (int i = 0; i < descriptors.length; i++) {
        Descriptor it = descriptors[i];
        sizes.get(i).set(it.type(), 1);
        var image =
            VkDescriptorImageInfo.calloc(1, stack)
                .sampler(it.sampler())
                .imageView(it.view())
                .imageLayout(it.layout());
        writes
            .get(i)
            .sType$Default()
            .dstBinding(i)
            .descriptorType(it.type())
            .descriptorCount(1)
            .pImageInfo(image);
      }
      var poolInfo =
          VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1).pPoolSizes(sizes);
      long pool =
          own(
              out -> vkCreateDescriptorPool(vk, poolInfo, null, out),
              VK10::vkDestroyDescriptorPool);
      var info =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(layout));
      long set = createHandle("a set", out -> vkAllocateDescriptorSets(vk, info, out));
      writes.forEach(write -> write.dstSet(set));
      vkUpdateDescriptorSets(vk, writes, null);
      return set;
    }
  }
}
