package dev.passwright.integration.support;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkLayerProperties;

/** The validation layer that the tests run under. */
public final class Layer {
  private Layer() {}

  /** Such as "1.4.341", or "Chromium 156" for the layer that comes with a Chromium. */
  public static String version() {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      vkEnumerateInstanceLayerProperties(count, null);
      var layers = VkLayerProperties.calloc(count.get(0), stack);
      vkEnumerateInstanceLayerProperties(count, layers);
      for (VkLayerProperties layer : layers) {
        if (layer.layerNameString().equals("VK_LAYER_KHRONOS_validation")) {
          int version = layer.specVersion();
          return layer.descriptionString().startsWith("Chromium ")
              ? layer.descriptionString()
              : "1." + VK_VERSION_MINOR(version) + "." + VK_VERSION_PATCH(version);
        }
      }
      throw new IllegalStateException("There is no validation layer. Use bin/with-drivers.");
    }
  }
}
