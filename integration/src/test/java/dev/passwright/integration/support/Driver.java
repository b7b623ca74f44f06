package dev.passwright.integration.support;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MINOR;

import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/**
 * The software drivers that {@code bin/with-drivers} provides. One that is missing fails a test.
 */
public enum Driver {
  /** Has local read and op NONE. */
  SWIFTSHADER("SwiftShader"),
  /** Debian 12's has neither, so it shows the fall-backs. The current one has both. */
  LAVAPIPE("llvmpipe");

  private static final Map<Driver, Facts> FACTS = new ConcurrentHashMap<>();

  private final String deviceName;

  Driver(String deviceName) {
    this.deviceName = deviceName;
  }

  /** A part of the name of this driver's device. */
  public String deviceName() {
    return deviceName;
  }

  /** Whether the version in use offers a device extension. */
  public boolean offers(String extension) {
    return facts().extensions().contains(extension);
  }

  public boolean hasLocalRead() {
    return offers("VK_KHR_dynamic_rendering_local_read");
  }

  /** The first number of the driver's version, such as 26. Debian 12's lavapipe says 0. */
  public int release() {
    return facts().release();
  }

  /** The highest version of Vulkan that it offers, such as 4 for 1.4. */
  public int minorVersion() {
    return facts().minorVersion();
  }

  /** Starts describing a device of this driver, for one that can do less than the default. */
  public HeadlessDevice.Builder builder() {
    return HeadlessDevice.builder().deviceName(deviceName);
  }

  /** Opens a device. Closing it fails the test on any validation message or leaked object. */
  public HeadlessDevice open() {
    return builder().create();
  }

  private record Facts(Set<String> extensions, int release, int minorVersion) {}

  private Facts facts() {
    return FACTS.computeIfAbsent(this, Driver::askFacts);
  }

  private Facts askFacts() {
    try (HeadlessDevice headless = open();
        MemoryStack stack = stackPush()) {
      VkPhysicalDevice device = headless.vk().getPhysicalDevice();
      IntBuffer count = stack.callocInt(1);
      vkEnumerateDeviceExtensionProperties(device, (String) null, count, null);
      Set<String> extensions = new HashSet<>();
      try (var listed = VkExtensionProperties.calloc(count.get(0))) {
        vkEnumerateDeviceExtensionProperties(device, (String) null, count, listed);
        listed.forEach(extension -> extensions.add(extension.extensionNameString()));
      }
      var properties = VkPhysicalDeviceProperties.calloc(stack);
      vkGetPhysicalDeviceProperties(device, properties);
      return new Facts(
          extensions,
          VK_VERSION_MAJOR(properties.driverVersion()),
          VK_VERSION_MINOR(properties.apiVersion()));
    }
  }
}
