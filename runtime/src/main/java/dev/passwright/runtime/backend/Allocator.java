package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.util.vma.Vma.VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT;
import static org.lwjgl.util.vma.Vma.vmaCreateAllocator;
import static org.lwjgl.util.vma.Vma.vmaCreateImage;
import static org.lwjgl.util.vma.Vma.vmaDestroyAllocator;
import static org.lwjgl.util.vma.Vma.vmaDestroyImage;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_1_0;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.vma.VmaAllocationCreateInfo;
import org.lwjgl.util.vma.VmaAllocatorCreateInfo;
import org.lwjgl.util.vma.VmaVulkanFunctions;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkInstance;

/** Allocates images through VMA, which is loaded only when the first one is needed. */
public final class Allocator {
  /** An image and its memory. */
  public record Allocation(long image, long memory) {}

  private final VkDevice vk;
  private long handle;

  /** An allocator that has created nothing yet. */
  public Allocator(VkDevice vk) {
    this.vk = vk;
  }

  /** Creates an image in memory of its own, which a resize gives straight back to the device. */
  public Allocation allocate(VkImageCreateInfo info, String name) {
    try (MemoryStack stack = stackPush()) {
      boolean isTransient = (info.usage() & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) != 0;
      VmaAllocationCreateInfo wish =
          VmaAllocationCreateInfo.calloc(stack)
              .flags(VMA_ALLOCATION_CREATE_DEDICATED_MEMORY_BIT)
              .preferredFlags(
                  VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT
                      | (isTransient ? VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT : 0));
      LongBuffer image = stack.callocLong(1);
      PointerBuffer memory = stack.callocPointer(1);
      Calls.check(
          vmaCreateImage(open(name), info, wish, image, memory, null), "vmaCreateImage", name);
      Calls.name(vk, VK_OBJECT_TYPE_IMAGE, image.get(0), name);
      return new Allocation(image.get(0), memory.get(0));
    }
  }

  /** Destroys an image and frees its memory. */
  public void free(Allocation allocation) {
    vmaDestroyImage(handle, allocation.image(), allocation.memory());
  }

  /** Destroys the allocator, after all its images. */
  public void destroy() {
    if (handle != 0) {
      vmaDestroyAllocator(handle);
      handle = 0;
    }
  }

  private long open(String name) {
    if (handle == 0) {
      try (MemoryStack stack = stackPush()) {
        VkInstance instance = vk.getPhysicalDevice().getInstance();
        VmaAllocatorCreateInfo info =
            VmaAllocatorCreateInfo.calloc(stack)
                .instance(instance)
                .physicalDevice(vk.getPhysicalDevice())
                .device(vk)
                .vulkanApiVersion(
                    vk.getCapabilities().Vulkan11 ? VK_API_VERSION_1_1 : VK_API_VERSION_1_0)
                .pVulkanFunctions(VmaVulkanFunctions.calloc(stack).set(instance, vk));
        PointerBuffer created = stack.callocPointer(1);
        Calls.check(vmaCreateAllocator(info, created), "vmaCreateAllocator", name);
        handle = created.get(0);
      }
    }
    return handle;
  }
}
