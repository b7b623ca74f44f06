package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.vkSetDebugUtilsObjectNameEXT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import dev.passwright.runtime.VulkanException;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDevice;

/** Checks results and names objects. */
public final class Calls {
  private Calls() {}

  /** Throws unless {@code call}, made for the pass, attachment or subpass {@code owner}, worked. */
  public static void check(int result, String call, String owner) {
    if (result != VK_SUCCESS) {
      throw new VulkanException(owner + ": " + call, result);
    }
  }

  /** Labels an object for debuggers and validation messages, where debug utils is on. */
  public static void name(VkDevice vk, int type, long handle, String name) {
    if (!vk.getPhysicalDevice().getInstance().getCapabilities().VK_EXT_debug_utils) {
      return;
    }
    try (MemoryStack stack = stackPush()) {
      // A label is a courtesy: its failure is no reason to give up the object.
      vkSetDebugUtilsObjectNameEXT(
          vk,
          VkDebugUtilsObjectNameInfoEXT.calloc(stack)
              .sType$Default()
              .objectType(type)
              .objectHandle(handle)
              .pObjectName(stack.UTF8(name)));
    }
  }

  /** The core entry point if the device has it, else the extension's. */
  static long either(long core, long extension) {
    return core != 0 ? core : extension;
  }
}
