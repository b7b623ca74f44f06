package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan14Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan14Properties;

/** All that touches LWJGL's Vulkan 1.4 classes, so that only a 1.4 device loads them. */
final class Vulkan14 {
  static final int VERSION = 1 << 22 | 4 << 12;

  /** What a device can read through local read, besides single-sampled colour. */
  record LocalRead(boolean depthStencil, boolean multisampled) {}

  private Vulkan14() {}

  static boolean enablesLocalRead(long features) {
    return VkPhysicalDeviceVulkan14Features.create(features).dynamicRenderingLocalRead();
  }

  static LocalRead localRead(VkPhysicalDevice physical) {
    try (MemoryStack stack = stackPush()) {
      VkPhysicalDeviceVulkan14Properties own =
          VkPhysicalDeviceVulkan14Properties.calloc(stack).sType$Default();
      vkGetPhysicalDeviceProperties2(
          physical, VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(own.address()));
      return new LocalRead(
          own.dynamicRenderingLocalReadDepthStencilAttachments(),
          own.dynamicRenderingLocalReadMultisampledAttachments());
    }
  }
}
