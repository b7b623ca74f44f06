package dev.passwright.runtime.testing;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A physical device, and what choosing between several needs to know. */
record Adapter(
    VkPhysicalDevice vk,
    String name,
    int type,
    int apiVersion,
    int graphicsFamily,
    Set<String> extensions) {

  private static final List<Integer> TYPES_WORST_FIRST =
      List.of(
          VK_PHYSICAL_DEVICE_TYPE_CPU,
          VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
          VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
          VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU);

  /** The best device whose name contains {@code part}: a GPU first, then one with local read. */
  static Adapter choose(List<VkPhysicalDevice> devices, String part) {
    List<Adapter> adapters = devices.stream().map(Adapter::of).toList();
    String wanted = part.toLowerCase(Locale.ROOT);
    return adapters.stream()
        .filter(adapter -> adapter.graphicsFamily >= 0)
        .filter(adapter -> adapter.name.toLowerCase(Locale.ROOT).contains(wanted))
        .max(
            Comparator.comparingInt((Adapter adapter) -> TYPES_WORST_FIRST.indexOf(adapter.type))
                .thenComparing(adapter -> adapter.extensions.contains(DeviceOptions.LOCAL_READ)))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No Vulkan device that can draw"
                        + (part.isEmpty() ? "" : " and has \"" + part + "\" in its name")
                        + " was found. The devices are "
                        + adapters.stream().map(Adapter::name).toList()
                        + ". Install the driver, or list its manifest in VK_DRIVER_FILES."));
  }

  private static Adapter of(VkPhysicalDevice vk) {
    try (MemoryStack stack = stackPush()) {
      var properties = VkPhysicalDeviceProperties.calloc(stack);
      vkGetPhysicalDeviceProperties(vk, properties);
      return new Adapter(
          vk,
          properties.deviceNameString(),
          properties.deviceType(),
          properties.apiVersion(),
          findGraphicsFamily(vk, stack),
          ValidatedInstance.extensionNames(
              (n, out) -> vkEnumerateDeviceExtensionProperties(vk, (String) null, n, out)));
    }
  }

  private static int findGraphicsFamily(VkPhysicalDevice vk, MemoryStack stack) {
    IntBuffer count = stack.callocInt(1);
    vkGetPhysicalDeviceQueueFamilyProperties(vk, count, null);
    var families = VkQueueFamilyProperties.calloc(count.get(0), stack);
    vkGetPhysicalDeviceQueueFamilyProperties(vk, count, families);
    for (int i = 0; i < families.limit(); i++) {
      if ((families.get(i).queueFlags() & VK_QUEUE_GRAPHICS_BIT) != 0) {
        return i;
      }
    }
    return -1;
  }
}
