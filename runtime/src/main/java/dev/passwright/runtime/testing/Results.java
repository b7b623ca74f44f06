package dev.passwright.runtime.testing;

import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import dev.passwright.runtime.VulkanException;

/** Turns a failed {@code VkResult} into an exception. */
final class Results {
  private Results() {}

  static void check(int result, String call) {
    if (result < VK_SUCCESS) {
      throw new VulkanException("HeadlessDevice: " + call, result);
    }
  }
}
