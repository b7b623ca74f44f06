package dev.passwright.integration.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;

/** Submits as an engine does that joins its submissions with semaphores. */
final class Submissions implements AutoCloseable {
  private final HeadlessDevice headless;
  private final List<Long> semaphores = new ArrayList<>();

  Submissions(HeadlessDevice headless) {
    this.headless = headless;
  }

  /** Submits both without waiting. The second waits for the first, at {@code stage}. */
  void joined(VkCommandBuffer first, int stage, VkCommandBuffer second) {
    try (MemoryStack stack = stackPush()) {
      var semaphore = stack.mallocLong(1);
      var info = VkSemaphoreCreateInfo.calloc(stack).sType$Default();
      assertThat(vkCreateSemaphore(headless.vk(), info, null, semaphore)).isZero();
      semaphores.add(semaphore.get(0));
      send(first, VkSubmitInfo.calloc(stack).pSignalSemaphores(semaphore), stack);
      send(
          second,
          VkSubmitInfo.calloc(stack)
              .waitSemaphoreCount(1)
              .pWaitSemaphores(semaphore)
              .pWaitDstStageMask(stack.ints(stage)),
          stack);
    }
  }

  private void send(VkCommandBuffer commands, VkSubmitInfo info, MemoryStack stack) {
    assertThat(vkEndCommandBuffer(commands)).isZero();
    info.sType$Default().pCommandBuffers(stack.pointers(commands));
    assertThat(vkQueueSubmit(headless.queue(), info, VK_NULL_HANDLE)).isZero();
  }

  @Override
  public void close() {
    headless.waitIdle();
    semaphores.forEach(semaphore -> vkDestroySemaphore(headless.vk(), semaphore, null));
  }
}
