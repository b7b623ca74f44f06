package dev.passwright.runtime.descriptor;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_POOL;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT;
import static org.lwjgl.vulkan.VK10.vkAllocateDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkUpdateDescriptorSets;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** Creates set layouts and written sets, which live until their owner is closed. */
public final class DescriptorSets {
  /** A set to create: the descriptors of each binding, in the order of the bindings. */
  public record Contents(
      String name, long layout, List<ImageBinding> bindings, List<ImageDescriptor> descriptors) {}

  private DescriptorSets() {}

  /** The layout of a set with these bindings, of which there may be none. */
  public static long createLayout(
      VkDevice vk, List<ImageBinding> bindings, String name, Cleanup owner) {
    try (MemoryStack stack = stackPush()) {
      var structs = VkDescriptorSetLayoutBinding.calloc(bindings.size(), stack);
      for (ImageBinding binding : bindings) {
        structs
            .get()
            .binding(binding.binding())
            .descriptorType(binding.descriptorType())
            .descriptorCount(binding.count())
            .stageFlags(binding.stages());
      }
      var info =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(structs.flip());
      long[] layout = {0};
      Calls.check(
          vkCreateDescriptorSetLayout(vk, info, null, layout), "vkCreateDescriptorSetLayout", name);
      owner.add(() -> vkDestroyDescriptorSetLayout(vk, layout[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, layout[0], name);
      return layout[0];
    }
  }

  /** A written set for each of {@code wanted}, from one pool; 0 for one without bindings. */
  public static long[] create(VkDevice vk, List<Contents> wanted, String name, Cleanup owner) {
    long[] sets = new long[wanted.size()];
    long pool = 0;
    for (int i = 0; i < sets.length; i++) {
      if (!wanted.get(i).bindings().isEmpty()) {
        pool = pool != 0 ? pool : createPool(vk, wanted, name, owner);
        sets[i] = allocate(vk, wanted.get(i), pool);
        write(vk, wanted.get(i), sets[i]);
      }
    }
    return sets;
  }

  private static long createPool(VkDevice vk, List<Contents> wanted, String name, Cleanup owner) {
    Map<Integer, Integer> counts = new TreeMap<>();
    wanted.forEach(
        set ->
            set.bindings()
                .forEach(it -> counts.merge(it.descriptorType(), it.count(), Integer::sum)));
    try (MemoryStack stack = stackPush()) {
      var sizes = VkDescriptorPoolSize.calloc(counts.size(), stack);
      counts.forEach((type, count) -> sizes.get().set(type, count));
      var info =
          VkDescriptorPoolCreateInfo.calloc(stack)
              .sType$Default()
              .maxSets(wanted.size())
              .pPoolSizes(sizes.flip());
      long[] pool = {0};
      Calls.check(vkCreateDescriptorPool(vk, info, null, pool), "vkCreateDescriptorPool", name);
      owner.add(() -> vkDestroyDescriptorPool(vk, pool[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_POOL, pool[0], name);
      return pool[0];
    }
  }

  private static long allocate(VkDevice vk, Contents contents, long pool) {
    try (MemoryStack stack = stackPush()) {
      var info =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(contents.layout()));
      long[] set = {0};
      Calls.check(
          vkAllocateDescriptorSets(vk, info, set), "vkAllocateDescriptorSets", contents.name());
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_SET, set[0], contents.name());
      return set[0];
    }
  }

  private static void write(VkDevice vk, Contents contents, long set) {
    Iterator<ImageDescriptor> descriptors = contents.descriptors().iterator();
    for (ImageBinding binding : contents.bindings()) {
      try (MemoryStack stack = stackPush()) {
        var images = VkDescriptorImageInfo.calloc(binding.count(), stack);
        for (VkDescriptorImageInfo image : images) {
          ImageDescriptor descriptor = descriptors.next();
          image.set(descriptor.sampler(), descriptor.view(), descriptor.layout());
        }
        vkUpdateDescriptorSets(
            vk,
            VkWriteDescriptorSet.calloc(1, stack)
                .sType$Default()
                .dstSet(set)
                .dstBinding(binding.binding())
                .descriptorType(binding.descriptorType())
                .descriptorCount(binding.count())
                .pImageInfo(images),
            null);
      }
    }
  }
}
