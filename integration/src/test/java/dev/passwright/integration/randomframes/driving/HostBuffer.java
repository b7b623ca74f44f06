package dev.passwright.integration.randomframes.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;

/** A mapped buffer with every usage. */
final class HostBuffer implements AutoCloseable {
  final long handle;
  final IntBuffer words;
  private final VkDevice vk;
  private final long memory;

  HostBuffer(VkDevice vk, int count) {
    this.vk = vk;
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var info =
          VkBufferCreateInfo.calloc(stack).sType$Default().size((long) count * Integer.BYTES);
      info.usage(
          VK_BUFFER_USAGE_TRANSFER_SRC_BIT
              | VK_BUFFER_USAGE_TRANSFER_DST_BIT
              | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT
              | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
              | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
              | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT);
      handle = created(vkCreateBuffer(vk, info, null, out), out);
      var needs = VkMemoryRequirements.calloc(stack);
      vkGetBufferMemoryRequirements(vk, handle, needs);
      // The first memory type of both software drivers is coherent.
      var allocation =
          VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(needs.size());
      memory = created(vkAllocateMemory(vk, allocation, null, out), out);
      assertThat(vkBindBufferMemory(vk, handle, memory, 0)).isZero();
      PointerBuffer address = stack.mallocPointer(1);
      assertThat(vkMapMemory(vk, memory, 0, VK_WHOLE_SIZE, 0, address)).isZero();
      words = address.getIntBuffer(0, count);
    }
  }

  static long created(int result, LongBuffer handle) {
    if (result != VK_SUCCESS) {
      throw new AssertionError("VkResult " + result);
    }
    return handle.get(0);
  }

  @Override
  public void close() {
    vkDestroyBuffer(vk, handle, null);
    vkFreeMemory(vk, memory, null);
  }
}
