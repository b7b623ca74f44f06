package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.vkGetInstanceProcAddr;

import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Pointer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkInstance;

/** Decides whether {@link Downcalls} are safe on a device, and possible in this JVM. */
public final class DirectCalls {
  /** The first with the final foreign function API. */
  private static final int FIRST_JDK = 22;

  private DirectCalls() {}

  /** Why commands have to go through LWJGL, as a clause; null if they need not. */
  public static @Nullable String obstacle(VkDevice vk, DeviceFacts facts, boolean hasAllocator) {
    String callback = callback(vk, facts, hasAllocator);
    if (callback != null) {
      return callback + ", so a command could call back into Java";
    }
    if (Runtime.version().feature() < FIRST_JDK) {
      return "direct calls need JDK "
          + FIRST_JDK
          + " or later, and this is "
          + Runtime.version().feature();
    }
    if (!Pointer.BITS64) {
      return "direct calls need a 64-bit JVM";
    }
    try {
      Object unused = Downcalls.segment(1);
      return null;
    } catch (LinkageError refused) {
      Throwable cause = refused;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return "the JVM refused a downcall ("
          + cause
          + "). Give --enable-native-access the module of Passwright's runtime";
    }
  }

  private static @Nullable String callback(VkDevice vk, DeviceFacts facts, boolean hasAllocator) {
    // A messenger can be created at any time, so its extension is enough. The loader is asked too,
    // since LWJGL knows only the create info that it was shown.
    VkInstance instance = vk.getPhysicalDevice().getInstance();
    if (instance.getCapabilities().VK_EXT_debug_utils
        || vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT") != 0) {
      return "the instance has VK_EXT_debug_utils";
    }
    if (instance.getCapabilities().VK_EXT_debug_report
        || vkGetInstanceProcAddr(instance, "vkCreateDebugReportCallbackEXT") != 0) {
      return "the instance has VK_EXT_debug_report";
    }
    if (facts.hasExtension("VK_EXT_device_memory_report")) {
      return "the device has VK_EXT_device_memory_report";
    }
    return hasAllocator ? "Vulkan was given allocation callbacks" : null;
  }
}
