package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.check;
import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A buffer whose bytes both the CPU and the GPU see, with no flush. */
public final class HostBuffer {
  private static final int SHARED =
      VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;

  private final long handle;
  private final ByteBuffer bytes;

  HostBuffer(VkDevice vk, Owner owner, int size, int usage) {
    try (MemoryStack stack = stackPush()) {
      var info = VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
      handle = createHandle("a buffer", out -> vkCreateBuffer(vk, info, null, out));
      owner.onClose(() -> vkDestroyBuffer(vk, handle(), null));

      var needs = VkMemoryRequirements.calloc(stack);
      vkGetBufferMemoryRequirements(vk, handle, needs);
      var allocation = VkMemoryAllocateInfo.calloc(stack).sType$Default();
      allocation.allocationSize(needs.size());
      allocation.memoryTypeIndex(sharedType(vk, needs.memoryTypeBits(), stack));
      long memory =
          createHandle("a buffer's memory", out -> vkAllocateMemory(vk, allocation, null, out));
      owner.onClose(() -> vkFreeMemory(vk, memory, null));

      check(vkBindBufferMemory(vk, handle, memory, 0), "vkBindBufferMemory");
      PointerBuffer address = stack.mallocPointer(1);
      check(vkMapMemory(vk, memory, 0, size, 0, address), "vkMapMemory");
      bytes = address.getByteBuffer(0, size);
    }
  }

  public long handle() {
    return handle;
  }

  /** The whole of the contents. */
  public ByteBuffer bytes() {
    return bytes.clear();
  }

  private static int sharedType(VkDevice vk, int allowed, MemoryStack stack) {
    var memory = VkPhysicalDeviceMemoryProperties.calloc(stack);
    vkGetPhysicalDeviceMemoryProperties(vk.getPhysicalDevice(), memory);
    for (int type = 0; type < memory.memoryTypeCount(); type++) {
      if ((allowed & (1 << type)) != 0
          && (memory.memoryTypes(type).propertyFlags() & SHARED) == SHARED) {
        return type;
      }
    }
    throw new IllegalStateException("The device has no memory for buffers that the CPU can see.");
  }
}
