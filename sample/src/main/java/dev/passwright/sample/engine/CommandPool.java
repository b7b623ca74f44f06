package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.check;
import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A pool with one command buffer, so that threads never share a pool. */
final class CommandPool {
  private CommandPool() {}

  static VkCommandBuffer createBuffer(Gpu gpu, Owner owner, int level) {
    VkDevice vk = gpu.vk();
    try (MemoryStack stack = stackPush()) {
      var poolInfo = VkCommandPoolCreateInfo.calloc(stack).sType$Default();
      poolInfo.flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT);
      poolInfo.queueFamilyIndex(gpu.queueFamily());
      long pool =
          createHandle("a command pool", out -> vkCreateCommandPool(vk, poolInfo, null, out));
      owner.onClose(() -> vkDestroyCommandPool(vk, pool, null));

      var info = VkCommandBufferAllocateInfo.calloc(stack).sType$Default();
      info.commandPool(pool).level(level).commandBufferCount(1);
      PointerBuffer handle = stack.mallocPointer(1);
      check(vkAllocateCommandBuffers(vk, info, handle), "vkAllocateCommandBuffers");
      return new VkCommandBuffer(handle.get(0), vk);
    }
  }
}
