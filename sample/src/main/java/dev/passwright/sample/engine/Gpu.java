package dev.passwright.sample.engine;

import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkQueue;

/**
 * A device and its graphics queue. An application makes this from a device of its own, through
 * {@link RenderDevice#wrap}.
 */
public record Gpu(RenderDevice device, VkQueue queue, int queueFamily) {
  /** The sample borrows the device for tests, because it comes with validation. */
  public static Gpu of(HeadlessDevice validated) {
    return new Gpu(validated.device(), validated.queue(), validated.queueFamily());
  }

  public VkDevice vk() {
    return device.vk();
  }

  /** Comes before every close. It does not throw, because a lost device must be cleaned up too. */
  public void waitIdle() {
    VK10.vkDeviceWaitIdle(vk());
  }
}
