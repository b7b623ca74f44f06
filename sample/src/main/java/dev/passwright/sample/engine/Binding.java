package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.util.function.BiConsumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The layout of descriptor sets that hold one descriptor. */
final class Binding {
  private final VkDevice vk;
  private final int type;
  private final long layout;

  Binding(VkDevice vk, Owner owner, int type, int stages) {
    this.vk = vk;
    this.type = type;
    try (MemoryStack stack = stackPush()) {
      var binding = VkDescriptorSetLayoutBinding.calloc(1, stack);
      binding.descriptorType(type).descriptorCount(1).stageFlags(stages);
      var info = VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(binding);
      layout =
          createHandle("a set layout", out -> vkCreateDescriptorSetLayout(vk, info, null, out));
      owner.onClose(() -> vkDestroyDescriptorSetLayout(vk, layout(), null));
    }
  }

  long layout() {
    return layout;
  }

  /** A set in a pool of its own; {@code fill} says what the descriptor points at. */
  long createSet(Owner owner, BiConsumer<VkWriteDescriptorSet, MemoryStack> fill) {
    try (MemoryStack stack = stackPush()) {
      var poolInfo = VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1);
      poolInfo.pPoolSizes(VkDescriptorPoolSize.calloc(1, stack).type(type).descriptorCount(1));
      long pool =
          createHandle("a descriptor pool", out -> vkCreateDescriptorPool(vk, poolInfo, null, out));
      owner.onClose(() -> vkDestroyDescriptorPool(vk, pool, null));

      var info = VkDescriptorSetAllocateInfo.calloc(stack).sType$Default();
      info.descriptorPool(pool).pSetLayouts(stack.longs(layout));
      long set = createHandle("a descriptor set", out -> vkAllocateDescriptorSets(vk, info, out));

      var write = VkWriteDescriptorSet.calloc(1, stack).sType$Default();
      write.dstSet(set).descriptorType(type).descriptorCount(1);
      fill.accept(write.get(0), stack);
      vkUpdateDescriptorSets(vk, write, null);
      return set;
    }
  }
}
