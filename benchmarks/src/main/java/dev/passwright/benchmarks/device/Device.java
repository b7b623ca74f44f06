package dev.passwright.benchmarks.device;

import static dev.passwright.benchmarks.device.Engine.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.VK_KHR_DYNAMIC_RENDERING_LOCAL_READ_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.runtime.RenderDevice;
import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** A Vulkan 1.3 device of a software driver, with no layer between it and LWJGL. */
public final class Device implements AutoCloseable {
  /** Both software drivers have one family. */
  private static final int FAMILY = 0;

  private final VkInstance instance;
  private final VkDevice vk;
  private final RenderDevice device;

  Device(String name, boolean localRead) {
    try (MemoryStack stack = stackPush()) {
      PointerBuffer handle = stack.mallocPointer(1);
      var application = VkApplicationInfo.calloc(stack).sType$Default();
      var instanceInfo =
          VkInstanceCreateInfo.calloc(stack)
              .sType$Default()
              .pApplicationInfo(application.apiVersion(VK_API_VERSION_1_3))
              .ppEnabledExtensionNames(
                  stack.pointers(stack.UTF8(KHRSurface.VK_KHR_SURFACE_EXTENSION_NAME)));
      check(vkCreateInstance(instanceInfo, null, handle));
      instance = new VkInstance(handle.get(0), instanceInfo);

      VkPhysicalDevice adapter = find(instance, name, stack);
      var queue = VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default();
      var features = VkPhysicalDeviceVulkan13Features.calloc(stack).sType$Default();
      var info =
          VkDeviceCreateInfo.calloc(stack)
              .sType$Default()
              .pQueueCreateInfos(queue.queueFamilyIndex(FAMILY).pQueuePriorities(stack.floats(1)))
              .pEnabledFeatures(VkPhysicalDeviceFeatures.calloc(stack).independentBlend(true))
              .pNext(features.dynamicRendering(true).synchronization2(true));
      // Nothing is presented, but the lake leaves its screen in the layout for that.
      PointerBuffer extensions =
          stack.mallocPointer(2).put(stack.UTF8(KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME));
      if (localRead) {
        var feature = VkPhysicalDeviceDynamicRenderingLocalReadFeatures.calloc(stack);
        info.pNext(feature.sType$Default().dynamicRenderingLocalRead(true));
        extensions.put(stack.UTF8(VK_KHR_DYNAMIC_RENDERING_LOCAL_READ_EXTENSION_NAME));
      }
      info.ppEnabledExtensionNames(extensions.flip());
      check(vkCreateDevice(adapter, info, null, handle));
      vk = new VkDevice(handle.get(0), adapter, info);
      device = RenderDevice.wrap(vk, info);
    }
  }

  /** The Vulkan device. */
  public VkDevice vk() {
    return vk;
  }

  /** Starts an engine, which has to be closed first. */
  public Engine engine() {
    return new Engine(device, FAMILY);
  }

  @Override
  public void close() {
    device.close();
    vkDestroyDevice(vk, null);
    vkDestroyInstance(instance, null);
  }

  private static VkPhysicalDevice find(VkInstance instance, String name, MemoryStack stack) {
    IntBuffer count = stack.callocInt(1);
    check(vkEnumeratePhysicalDevices(instance, count, null));
    PointerBuffer handles = stack.mallocPointer(count.get(0));
    check(vkEnumeratePhysicalDevices(instance, count, handles));
    var properties = VkPhysicalDeviceProperties.malloc(stack);
    while (handles.hasRemaining()) {
      VkPhysicalDevice adapter = new VkPhysicalDevice(handles.get(), instance);
      vkGetPhysicalDeviceProperties(adapter, properties);
      if (properties.deviceNameString().contains(name)) {
        return adapter;
      }
    }
    vkDestroyInstance(instance, null);
    throw new IllegalStateException(
        "No Vulkan device is called " + name + ". List its driver in VK_DRIVER_FILES.");
  }
}
