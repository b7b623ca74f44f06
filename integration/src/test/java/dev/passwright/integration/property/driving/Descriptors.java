package dev.passwright.integration.property.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Descriptor sets that last for one run, and their layouts, which last as long as the device. */
final class Descriptors implements AutoCloseable {
  static final int TEXTURE = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  static final int STORAGE_IMAGE = VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
  static final int BUFFER = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;

  private static final int CAPACITY = 1024;

  /** An image view and its layout, or a buffer and the offset of a mailbox. */
  record Binding(int type, long handle, long place) {}

  private final VkDevice vk;
  private final long pool;
  private final long sampler;
  private final Map<List<Integer>, Long> layouts = new HashMap<>();

  Descriptors(VkDevice vk) {
    this.vk = vk;
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var sizes = VkDescriptorPoolSize.calloc(3, stack);
      sizes.get(0).set(TEXTURE, CAPACITY);
      sizes.get(1).set(STORAGE_IMAGE, CAPACITY);
      sizes.get(2).set(BUFFER, CAPACITY);
      var info = VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(CAPACITY);
      pool = created(vkCreateDescriptorPool(vk, info.pPoolSizes(sizes), null, out), out);
      var nearest = VkSamplerCreateInfo.calloc(stack).sType$Default();
      sampler = created(vkCreateSampler(vk, nearest, null, out), out);
    }
  }

  static long created(int result, LongBuffer handle) {
    assertThat(result).as("VkResult").isEqualTo(VK_SUCCESS);
    return handle.get(0);
  }

  long layout(List<Binding> bindings) {
    return layouts.computeIfAbsent(bindings.stream().map(Binding::type).toList(), this::create);
  }

  private long create(List<Integer> types) {
    try (MemoryStack stack = stackPush()) {
      var bindings = VkDescriptorSetLayoutBinding.calloc(types.size(), stack);
      for (int i = 0; i < types.size(); i++) {
        bindings.get(i).binding(i).descriptorType(types.get(i)).descriptorCount(1);
        bindings.get(i).stageFlags(VK_SHADER_STAGE_ALL);
      }
      var info = VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      LongBuffer out = stack.mallocLong(1);
      return created(vkCreateDescriptorSetLayout(vk, info, null, out), out);
    }
  }

  long set(List<Binding> bindings) {
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var info = VkDescriptorSetAllocateInfo.calloc(stack).sType$Default().descriptorPool(pool);
      info.pSetLayouts(stack.longs(layout(bindings)));
      long set = created(vkAllocateDescriptorSets(vk, info, out), out);
      for (int i = 0; i < bindings.size(); i++) {
        Binding it = bindings.get(i);
        var write = VkWriteDescriptorSet.calloc(1, stack).sType$Default().dstSet(set);
        write.dstBinding(i).descriptorCount(1).descriptorType(it.type());
        if (it.type() == BUFFER) {
          var range = VkDescriptorBufferInfo.calloc(1, stack).buffer(it.handle());
          write.pBufferInfo(range.offset(it.place()).range(Mailboxes.SLOT_BYTES));
        } else {
          var image = VkDescriptorImageInfo.calloc(1, stack).sampler(sampler);
          write.pImageInfo(image.imageView(it.handle()).imageLayout((int) it.place()));
        }
        vkUpdateDescriptorSets(vk, write, null);
      }
      return set;
    }
  }

  void freeSets() {
    vkResetDescriptorPool(vk, pool, 0);
  }

  @Override
  public void close() {
    vkDestroyDescriptorPool(vk, pool, null);
    vkDestroySampler(vk, sampler, null);
    layouts.values().forEach(layout -> vkDestroyDescriptorSetLayout(vk, layout, null));
  }
}
