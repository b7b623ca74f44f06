package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_POOL;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.vkAllocateDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkUpdateDescriptorSets;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** The descriptor sets through which subpasses read their inputs. Binding is input index. */
final class InputSets {
  private InputSets() {}

  /** The layout of a subpass's set, or 0 if it has no input. */
  static long createLayout(Pass pass, SubpassRow subpass) {
    if (!subpass.hasInputs()) {
      return VK_NULL_HANDLE;
    }
    VkDevice vk = pass.device.vk();
    try (MemoryStack stack = stackPush()) {
      var bindings = VkDescriptorSetLayoutBinding.calloc(subpass.inputs.size(), stack);
      for (int i = 0; i < subpass.inputs.size(); i++) {
        if (subpass.inputs.get(i) != null) {
          bindings
              .get()
              .binding(i)
              .descriptorType(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
              .descriptorCount(1)
              .stageFlags(VK_SHADER_STAGE_FRAGMENT_BIT);
        }
      }
      return createLayout(vk, bindings.flip(), subpass.label(), pass.cleanup);
    }
  }

  /** A layout that lives until {@code owner} is closed. */
  static long createLayout(
      VkDevice vk,
      VkDescriptorSetLayoutBinding.@Nullable Buffer bindings,
      String name,
      Cleanup owner) {
    try (MemoryStack stack = stackPush()) {
      long[] layout = {0};
      Calls.check(
          vkCreateDescriptorSetLayout(
              vk,
              VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings),
              null,
              layout),
          "vkCreateDescriptorSetLayout",
          name);
      owner.add(() -> vkDestroyDescriptorSetLayout(vk, layout[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, layout[0], name);
      return layout[0];
    }
  }

  /** One written set for each subpass that has inputs, and 0 for the others. */
  static long[] create(Pass pass, Map<AttachmentRow, Image> images, Cleanup owner) {
    long[] sets = new long[pass.table.subpasses.size()];
    List<SubpassRow> readers = pass.table.subpasses.stream().filter(SubpassRow::hasInputs).toList();
    if (!readers.isEmpty()) {
      long pool = createPool(pass, readers, owner);
      for (SubpassRow subpass : readers) {
        sets[subpass.index] = allocate(pass, subpass, pool);
        write(pass, subpass, sets[subpass.index], images);
      }
    }
    return sets;
  }

  private static long createPool(Pass pass, List<SubpassRow> readers, Cleanup owner) {
    VkDevice vk = pass.device.vk();
    try (MemoryStack stack = stackPush()) {
      var size =
          VkDescriptorPoolSize.calloc(1, stack)
              .type(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
              .descriptorCount(readers.stream().mapToInt(subpass -> subpass.inputs.size()).sum());
      long[] pool = {0};
      Calls.check(
          vkCreateDescriptorPool(
              vk,
              VkDescriptorPoolCreateInfo.calloc(stack)
                  .sType$Default()
                  .maxSets(readers.size())
                  .pPoolSizes(size),
              null,
              pool),
          "vkCreateDescriptorPool",
          pass.table.name);
      owner.add(() -> vkDestroyDescriptorPool(vk, pool[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_POOL, pool[0], pass.table.name);
      return pool[0];
    }
  }

  private static long allocate(Pass pass, SubpassRow subpass, long pool) {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorSetAllocateInfo info =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(pass.subpasses.get(subpass.index).inputSetLayout()));
      long[] set = {0};
      Calls.check(
          vkAllocateDescriptorSets(pass.device.vk(), info, set),
          "vkAllocateDescriptorSets",
          subpass.label());
      Calls.name(pass.device.vk(), VK_OBJECT_TYPE_DESCRIPTOR_SET, set[0], subpass.label());
      return set[0];
    }
  }

  private static void write(
      Pass pass, SubpassRow subpass, long set, Map<AttachmentRow, Image> images) {
    for (int i = 0; i < subpass.inputs.size(); i++) {
      Reference input = subpass.inputs.get(i);
      if (input == null) {
        continue;
      }
      try (MemoryStack stack = stackPush()) {
        var image =
            VkDescriptorImageInfo.calloc(1, stack)
                .imageView(requireNonNull(images.get(input.row())).sampledView())
                .imageLayout(pass.engine.inputLayout(input));
        vkUpdateDescriptorSets(
            pass.device.vk(),
            VkWriteDescriptorSet.calloc(1, stack)
                .sType$Default()
                .dstSet(set)
                .dstBinding(i)
                .descriptorType(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
                .descriptorCount(1)
                .pImageInfo(image),
            null);
      }
    }
  }
}
