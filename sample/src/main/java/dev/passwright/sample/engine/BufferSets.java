package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** Descriptor sets of whole buffers, each in a pool of its own. */
final class BufferSets {
  private BufferSets() {}

  static long create(
      VkDevice vk, Owner owner, long layout, HostBuffer uniforms, HostBuffer... storage) {
    try (MemoryStack stack = stackPush()) {
      var sizes = VkDescriptorPoolSize.calloc(1 + storage.length, stack);
      var writes = VkWriteDescriptorSet.calloc(1 + storage.length, stack);
      for (int binding = 0; binding <= storage.length; binding++) {
        int type =
            binding == 0 ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER : VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
        HostBuffer buffer = binding == 0 ? uniforms : storage[binding - 1];
        sizes.get(binding).set(type, 1);
        writes
            .get(binding)
            .sType$Default()
            .dstBinding(binding)
            .descriptorType(type)
            .descriptorCount(1)
            .pBufferInfo(
                VkDescriptorBufferInfo.calloc(1, stack)
                    .buffer(buffer.handle())
                    .range(VK_WHOLE_SIZE));
      }
      var poolInfo =
          VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1).pPoolSizes(sizes);
      long pool =
          createHandle("a descriptor pool", out -> vkCreateDescriptorPool(vk, poolInfo, null, out));
      owner.onClose(() -> vkDestroyDescriptorPool(vk, pool, null));

      var info = VkDescriptorSetAllocateInfo.calloc(stack).sType$Default();
      info.descriptorPool(pool).pSetLayouts(stack.longs(layout));
      long set = createHandle("a descriptor set", out -> vkAllocateDescriptorSets(vk, info, out));
      writes.forEach(write -> write.dstSet(set));
      vkUpdateDescriptorSets(vk, writes, null);
      return set;
    }
  }
}
