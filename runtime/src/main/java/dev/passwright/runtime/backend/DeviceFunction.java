package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.vkGetDeviceProcAddr;

import java.lang.reflect.Field;
import org.lwjgl.vulkan.VKCapabilitiesDevice;
import org.lwjgl.vulkan.VkDevice;

/**
 * A function that came after Vulkan 1.0, so that LWJGL's table may hold it under either of two
 * names, or not at all: LWJGL 3.3.6 declares those of Vulkan 1.4 and never loads them.
 */
public enum DeviceFunction {
  CREATE_RENDER_PASS_2("vkCreateRenderPass2", "KHR"),
  BEGIN_RENDERING("vkCmdBeginRendering", "KHR"),
  END_RENDERING("vkCmdEndRendering", "KHR"),
  PIPELINE_BARRIER_2("vkCmdPipelineBarrier2", "KHR"),
  SET_ATTACHMENT_LOCATIONS("vkCmdSetRenderingAttachmentLocations", "KHR"),
  SET_INPUT_INDICES("vkCmdSetRenderingInputAttachmentIndices", "KHR");

  private final String core;
  private final String extension;

  DeviceFunction(String core, String suffix) {
    this.core = core;
    this.extension = core + suffix;
  }

  /**
   * The function's address, which is never 0.
   *
   * @throws IllegalStateException if the device does not have it
   */
  public long of(VkDevice vk) {
    long address = find(vk);
    if (address == 0) {
      throw new IllegalStateException(
          "The device has neither "
              + core
              + " nor "
              + extension
              + ". Enable the Vulkan version or the extension that brings it.");
    }
    return address;
  }

  /** The function's address, or 0 if the device does not have it. */
  public long find(VkDevice vk) {
    long address = loaded(vk, core);
    if (address == 0) {
      address = loaded(vk, extension);
    }
    // A driver may answer for a version that was not asked for, but not for such an extension.
    if (address == 0) {
      address = vkGetDeviceProcAddr(vk, extension);
    }
    return address != 0 ? address : vkGetDeviceProcAddr(vk, core);
  }

  private static long loaded(VkDevice vk, String name) {
    try {
      Field entry = VKCapabilitiesDevice.class.getField(name);
      return entry.getLong(vk.getCapabilities());
    } catch (ReflectiveOperationException unknownToThisLwjgl) {
      return 0;
    }
  }
}
