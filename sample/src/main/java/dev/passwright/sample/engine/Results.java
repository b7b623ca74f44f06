package dev.passwright.sample.engine;

import static org.lwjgl.vulkan.VK10.VK_SUCCESS;

import dev.passwright.runtime.VulkanException;
import java.util.function.ToIntFunction;

/** Turns a failed {@code VkResult} into an exception. */
public final class Results {
  private Results() {}

  public static void check(int result, String what) {
    if (result < VK_SUCCESS) {
      throw new VulkanException(what, result);
    }
  }

  /** Calls a function that writes one handle, and returns the handle. */
  public static long createHandle(String what, ToIntFunction<long[]> function) {
    long[] handle = new long[1];
    check(function.applyAsInt(handle), "Creating " + what);
    return handle[0];
  }
}
