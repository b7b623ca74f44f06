package dev.passwright.sample.window;

import static dev.passwright.sample.engine.Results.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSurface.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.sample.engine.Gpu;
import java.nio.IntBuffer;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Where a device meets a window. */
final class Surface implements AutoCloseable {
  private static final Set<Integer> SRGB_FORMATS =
      Set.of(VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_R8G8B8A8_SRGB, VK_FORMAT_A8B8G8R8_SRGB_PACK32);
  private static final int UP_TO_THE_SWAPCHAIN = -1;

  private final Gpu gpu;
  private final VkPhysicalDevice physical;
  private final long handle;

  Surface(Gpu gpu, Window window) {
    this.gpu = gpu;
    physical = gpu.vk().getPhysicalDevice();
    handle = window.createSurface(physical.getInstance());
  }

  /** An sRGB format, because the shaders write linear light. */
  int chooseFormat() {
    try (MemoryStack stack = stackPush()) {
      IntBuffer supported = stack.callocInt(1);
      check(
          vkGetPhysicalDeviceSurfaceSupportKHR(physical, gpu.queueFamily(), handle, supported),
          "Asking for surface support");
      if (supported.get(0) == VK_TRUE) {
        IntBuffer count = stack.callocInt(1);
        check(
            vkGetPhysicalDeviceSurfaceFormatsKHR(physical, handle, count, null), "Listing formats");
        var formats = VkSurfaceFormatKHR.calloc(count.get(0), stack);
        check(
            vkGetPhysicalDeviceSurfaceFormatsKHR(physical, handle, count, formats),
            "Listing formats");
        for (VkSurfaceFormatKHR offer : formats) {
          if (SRGB_FORMATS.contains(offer.format())
              && offer.colorSpace() == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR) {
            return offer.format();
          }
        }
      }
      throw new IllegalStateException(
          "This device cannot present sRGB images to the window. Choose another with --device.");
    }
  }

  /** A swapchain that suits the surface as it is now. Its extent is empty while minimised. */
  VkSwapchainCreateInfoKHR describeSwapchain(int format, Window.Extent wanted, MemoryStack stack) {
    var limits = VkSurfaceCapabilitiesKHR.calloc(stack);
    check(
        vkGetPhysicalDeviceSurfaceCapabilitiesKHR(physical, handle, limits),
        "Measuring the surface");
    VkExtent2D extent = limits.currentExtent();
    if (extent.width() == UP_TO_THE_SWAPCHAIN) {
      VkExtent2D least = limits.minImageExtent();
      VkExtent2D most = limits.maxImageExtent();
      extent.width(Math.max(least.width(), Math.min(most.width(), wanted.width())));
      extent.height(Math.max(least.height(), Math.min(most.height(), wanted.height())));
    }
    // With one image to spare, acquiring does not have to wait for the display.
    int images =
        limits.minImageCount() + (limits.maxImageCount() == limits.minImageCount() ? 0 : 1);
    return VkSwapchainCreateInfoKHR.calloc(stack)
        .sType$Default()
        .surface(handle)
        .minImageCount(images)
        .imageFormat(format)
        .imageColorSpace(VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
        .imageExtent(extent)
        .imageArrayLayers(1)
        .imageUsage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
        .preTransform(limits.currentTransform())
        .compositeAlpha(Integer.lowestOneBit(limits.supportedCompositeAlpha()))
        .presentMode(VK_PRESENT_MODE_FIFO_KHR)
        .clipped(true);
  }

  @Override
  public void close() {
    vkDestroySurfaceKHR(physical.getInstance(), handle, null);
  }
}
