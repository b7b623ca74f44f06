package dev.passwright.sample.window;

import static dev.passwright.sample.engine.Results.check;
import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Image;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Owner;
import dev.passwright.sample.engine.Renderer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The images that a window shows, and the semaphores that pass them to and from the GPU. */
final class Swapchain implements AutoCloseable {
  private static final long FOREVER = -1;

  private final Gpu gpu;
  private final Surface surface;
  private final int format;
  private final Owner owner = new Owner();
  private final List<Image> images = new ArrayList<>();

  /** One for each frame in flight: its fence says when the semaphore is free again. */
  private final List<Long> acquired = new ArrayList<>();

  /** One for each image: only acquiring the image again says that its present has ended. */
  private final List<Long> rendered = new ArrayList<>();

  private long handle;
  private Window.Extent builtFor = new Window.Extent(0, 0);
  private boolean stale = true;

  Swapchain(Gpu gpu, Surface surface) {
    this.gpu = gpu;
    this.surface = surface;
    format = surface.chooseFormat();
  }

  int format() {
    return format;
  }

  List<Image> images() {
    return List.copyOf(images);
  }

  /** The extent counts too, because not every driver reports a resize. */
  boolean suits(Window.Extent extent) {
    return !stale && builtFor.equals(extent);
  }

  /** Replaces the images, unless the window has no area. Returns whether it did. */
  boolean rebuild(Window.Extent extent) {
    releaseImages();
    VkDevice vk = gpu.vk();
    try (MemoryStack stack = stackPush()) {
      VkSwapchainCreateInfoKHR info = surface.describeSwapchain(format, extent, stack);
      int width = info.imageExtent().width();
      int height = info.imageExtent().height();
      if (width == 0 || height == 0) {
        return false;
      }
      // Handing over lets the window show its last picture until there is a new one.
      info.oldSwapchain(handle);
      handle = createHandle("a swapchain", out -> vkCreateSwapchainKHR(vk, info, null, out));
      vkDestroySwapchainKHR(vk, info.oldSwapchain(), null);

      IntBuffer count = stack.callocInt(1);
      check(vkGetSwapchainImagesKHR(vk, handle, count, null), "vkGetSwapchainImagesKHR");
      LongBuffer handles = stack.mallocLong(count.get(0));
      check(vkGetSwapchainImagesKHR(vk, handle, count, handles), "vkGetSwapchainImagesKHR");
      while (handles.hasRemaining()) {
        images.add(
            owner.own(
                gpu.device().wrapImage(handles.get(), format, width, height, info.imageUsage())));
        rendered.add(createSemaphore(stack));
      }
      for (int slot = 0; slot < Renderer.FRAMES_IN_FLIGHT; slot++) {
        acquired.add(createSemaphore(stack));
      }
    }
    builtFor = extent;
    stale = false;
    return true;
  }

  /** Acquires an image, has it drawn and presents it. Returns false if there was none to be had. */
  boolean show(Renderer renderer, Input input) {
    try (MemoryStack stack = stackPush()) {
      LongBuffer ready = stack.longs(acquired.get(renderer.awaitSlot()));
      IntBuffer index = stack.mallocInt(1);
      if (!isUsable(
          vkAcquireNextImageKHR(gpu.vk(), handle, FOREVER, ready.get(0), VK_NULL_HANDLE, index),
          "vkAcquireNextImageKHR")) {
        return false;
      }
      LongBuffer done = stack.longs(rendered.get(index.get(0)));
      IntBuffer stage = stack.ints(renderer.waitStage());
      renderer.render(
          index.get(0),
          input,
          submit ->
              submit
                  .waitSemaphoreCount(1)
                  .pWaitSemaphores(ready)
                  .pWaitDstStageMask(stage)
                  .pSignalSemaphores(done));

      var present = VkPresentInfoKHR.calloc(stack).sType$Default().pWaitSemaphores(done);
      present.swapchainCount(1).pSwapchains(stack.longs(handle)).pImageIndices(index);
      return isUsable(vkQueuePresentKHR(gpu.queue(), present), "vkQueuePresentKHR");
    }
  }

  @Override
  public void close() {
    releaseImages();
    vkDestroySwapchainKHR(gpu.vk(), handle, null);
  }

  private void releaseImages() {
    gpu.waitIdle();
    owner.close();
    images.clear();
    acquired.clear();
    rendered.clear();
    stale = true;
  }

  /** A suboptimal image is still drawn, because its semaphore will be signalled. */
  private boolean isUsable(int result, String call) {
    stale |= result != VK_SUCCESS;
    if (result == VK_ERROR_OUT_OF_DATE_KHR) {
      return false;
    }
    check(result, call);
    return true;
  }

  private long createSemaphore(MemoryStack stack) {
    var info = VkSemaphoreCreateInfo.calloc(stack).sType$Default();
    long semaphore =
        createHandle("a semaphore", out -> vkCreateSemaphore(gpu.vk(), info, null, out));
    owner.onClose(() -> vkDestroySemaphore(gpu.vk(), semaphore, null));
    return semaphore;
  }
}
