package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.Results.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A queue and its command buffers. Each has its own pool, so any thread may record it. */
final class CommandBuffers implements AutoCloseable {
  private final VkDevice vk;
  private final int family;
  private final VkQueue queue;
  private final Map<VkCommandBuffer, Long> pools = new HashMap<>();
  private final Set<VkCommandBuffer> recording = new HashSet<>();
  private final Deque<VkCommandBuffer> pending = new ArrayDeque<>();
  private final Deque<VkCommandBuffer> idle = new ArrayDeque<>();

  CommandBuffers(VkDevice vk, int family) {
    this.vk = vk;
    this.family = family;
    try (MemoryStack stack = stackPush()) {
      PointerBuffer handle = stack.mallocPointer(1);
      vkGetDeviceQueue(vk, family, 0, handle);
      queue = new VkQueue(handle.get(0), vk);
    }
  }

  VkQueue queue() {
    return queue;
  }

  synchronized VkCommandBuffer begin() {
    VkCommandBuffer buffer =
        idle.isEmpty() ? allocate(VK_COMMAND_BUFFER_LEVEL_PRIMARY) : idle.removeLast();
    try (MemoryStack stack = stackPush()) {
      var info = VkCommandBufferBeginInfo.calloc(stack).sType$Default();
      check(vkBeginCommandBuffer(buffer, info), "vkBeginCommandBuffer");
    }
    recording.add(buffer);
    return buffer;
  }

  synchronized VkCommandBuffer secondary() {
    return allocate(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
  }

  synchronized void submit(VkCommandBuffer buffer) {
    if (!recording.remove(buffer)) {
      throw new IllegalArgumentException(
          "This command buffer is not being recorded. Submit each one from beginCommands() once.");
    }
    pending.add(buffer);
    check(vkEndCommandBuffer(buffer), "vkEndCommandBuffer");
    try (MemoryStack stack = stackPush()) {
      var info = VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(buffer));
      check(vkQueueSubmit(queue, info, VK_NULL_HANDLE), "vkQueueSubmit");
    }
  }

  synchronized void waitIdle() {
    check(vkQueueWaitIdle(queue), "vkQueueWaitIdle");
    idle.addAll(pending);
    pending.clear();
  }

  synchronized void free(VkCommandBuffer buffer) {
    Long pool = pools.get(buffer);
    if (pool == null || pending.contains(buffer) || idle.contains(buffer)) {
      throw new IllegalArgumentException(
          "This command buffer was submitted or freed already, or is not from this device.");
    }
    recording.remove(buffer);
    pools.remove(buffer);
    vkDestroyCommandPool(vk, pool, null);
  }

  @Override
  public synchronized void close() {
    pools.values().forEach(pool -> vkDestroyCommandPool(vk, pool, null));
    pools.clear();
  }

  private VkCommandBuffer allocate(int level) {
    try (MemoryStack stack = stackPush()) {
      var poolInfo =
          VkCommandPoolCreateInfo.calloc(stack)
              .sType$Default()
              .flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
              .queueFamilyIndex(family);
      LongBuffer pool = stack.mallocLong(1);
      check(vkCreateCommandPool(vk, poolInfo, null, pool), "vkCreateCommandPool");
      var info =
          VkCommandBufferAllocateInfo.calloc(stack)
              .sType$Default()
              .commandPool(pool.get(0))
              .level(level)
              .commandBufferCount(1);
      PointerBuffer handle = stack.mallocPointer(1);
      int result = vkAllocateCommandBuffers(vk, info, handle);
      if (result != VK_SUCCESS) {
        vkDestroyCommandPool(vk, pool.get(0), null);
      }
      check(result, "vkAllocateCommandBuffers");
      VkCommandBuffer buffer = new VkCommandBuffer(handle.get(0), vk);
      pools.put(buffer, pool.get(0));
      return buffer;
    }
  }
}
