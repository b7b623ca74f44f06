package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.Results.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A buffer that the device copies into and the host reads. */
final class StagingBuffer implements AutoCloseable {
  private static final int READABLE =
      VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;

  private final VkDevice vk;
  private long buffer;
  private long memory;
  private long address;

  StagingBuffer(VkDevice vk, long size) {
    this.vk = vk;
    try (MemoryStack stack = stackPush()) {
      LongBuffer handle = stack.mallocLong(1);
      var info = VkBufferCreateInfo.calloc(stack).sType$Default();
      info.size(size).usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
      check(vkCreateBuffer(vk, info, null, handle), "vkCreateBuffer");
      buffer = handle.get(0);

      var needs = VkMemoryRequirements.calloc(stack);
      vkGetBufferMemoryRequirements(vk, buffer, needs);
      var allocation = VkMemoryAllocateInfo.calloc(stack).sType$Default();
      allocation.allocationSize(needs.size());
      allocation.memoryTypeIndex(memoryType(needs.memoryTypeBits(), stack));
      check(vkAllocateMemory(vk, allocation, null, handle), "vkAllocateMemory");
      memory = handle.get(0);
      check(vkBindBufferMemory(vk, buffer, memory, 0), "vkBindBufferMemory");

      PointerBuffer mapped = stack.mallocPointer(1);
      check(vkMapMemory(vk, memory, 0, VK_WHOLE_SIZE, 0, mapped), "vkMapMemory");
      address = mapped.get(0);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  long handle() {
    return buffer;
  }

  byte[] copy(long offset, int length) {
    byte[] bytes = new byte[length];
    memByteBuffer(address + offset, length).get(bytes);
    return bytes;
  }

  @Override
  public void close() {
    vkDestroyBuffer(vk, buffer, null);
    vkFreeMemory(vk, memory, null);
  }

  private int memoryType(int allowed, MemoryStack stack) {
    var properties = VkPhysicalDeviceMemoryProperties.calloc(stack);
    vkGetPhysicalDeviceMemoryProperties(vk.getPhysicalDevice(), properties);
    for (int i = 0; i < properties.memoryTypeCount(); i++) {
      int flags = properties.memoryTypes(i).propertyFlags();
      if ((allowed & (1 << i)) != 0 && (flags & READABLE) == READABLE) {
        return i;
      }
    }
    throw new IllegalStateException("The device has no memory that the host can read.");
  }
}
