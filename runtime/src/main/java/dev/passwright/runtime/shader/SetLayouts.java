package dev.passwright.runtime.shader;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorSetLayout;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/**
 * The derived set layouts of a device: one for each list of bindings. They last as long as the
 * device, so that users' sets outlive a pipeline that is replaced.
 */
public final class SetLayouts {
  public final DescriptorLimits limits;
  private final VkDevice vk;
  private final Cleanup cleanup;
  private final Map<List<Descriptor>, Long> handles = new ConcurrentHashMap<>();
  private final Map<Long, List<Descriptor>> contents = new ConcurrentHashMap<>();

  public SetLayouts(VkDevice vk, VkPhysicalDeviceLimits limits, Cleanup cleanup) {
    this.vk = vk;
    this.limits = new DescriptorLimits(limits);
    this.cleanup = cleanup;
  }

  /** The layout with these bindings, created if {@code user} is the first to ask. */
  public long of(List<Descriptor> bindings, String user) {
    return cleanup.whileOpen(user, () -> handles.computeIfAbsent(bindings, it -> create(it, user)));
  }

  /** The bindings of a layout that came from here; null for any other. */
  public @Nullable List<Descriptor> contents(long handle) {
    return contents.get(handle);
  }

  private long create(List<Descriptor> bindings, String user) {
    try (MemoryStack stack = stackPush();
        var structs = VkDescriptorSetLayoutBinding.calloc(bindings.size())) {
      for (Descriptor binding : bindings) {
        structs
            .get()
            .binding(binding.binding())
            .descriptorType(binding.type())
            .descriptorCount(binding.count())
            .stageFlags(binding.stages());
      }
      var info =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(structs.flip());
      long[] layout = {0};
      Calls.check(
          vkCreateDescriptorSetLayout(vk, info, null, layout), "vkCreateDescriptorSetLayout", user);
      cleanup.add(() -> vkDestroyDescriptorSetLayout(vk, layout[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, layout[0], "Derived for " + user);
      contents.put(layout[0], bindings);
      return layout[0];
    }
  }
}
