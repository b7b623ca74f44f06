package dev.passwright.runtime.image;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceImageFormatProperties;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_CREATE_EXTENDED_USAGE_BIT;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties;

/** Whether a device can create an image. */
public final class ImageSupport {
  private ImageSupport() {}

  /** Whether there are 2D images of this format, usage and sample count. */
  public static boolean has(DeviceFacts facts, int format, int usage, int samples) {
    return !lacksStorageFeature(facts, usage, samples)
        && (facts.sampleCounts(format, usage) & samples) != 0;
  }

  /** Throws unless the device can create the image, which is called {@code name}. */
  public static void require(DeviceFacts facts, VkImageCreateInfo info, String name) {
    ImageShape shape = ImageShape.of(info);
    if (lacksStorageFeature(facts, shape.usage(), shape.samples())) {
      throw new UnsupportedPassException(
          name
              + " is a multisampled storage image, which needs "
              + Feature.STORAGE_IMAGE_MULTISAMPLE.description()
              + ".");
    }
    if (shape.volume()
        && facts.version < VK_API_VERSION_1_1
        && !facts.hasExtension("VK_KHR_maintenance1")) {
      throw new UnsupportedPassException(
          name + ": slices of a 3D image need Vulkan 1.1 or VK_KHR_maintenance1.");
    }
    // With extended usage it is enough that the format of some view has each use.
    int usage =
        (info.flags() & VK_IMAGE_CREATE_EXTENDED_USAGE_BIT) == 0
            ? shape.usage()
            : ImageViews.usage(facts, shape);
    if (usage == 0
        || !has(facts, shape.format(), usage, shape.samples())
        || (shape.volume() && !hasVolume(facts, info))) {
      throw new UnsupportedPassException(
          name
              + ": the device has no "
              + (shape.volume() ? "3D " : "")
              + Formats.name(shape.format())
              + " image with "
              + shape.samples()
              + " samples and the usage "
              + Names.usage(shape.usage())
              + ".");
    }
    requireSize(facts, shape, name);
  }

  private static boolean lacksStorageFeature(DeviceFacts facts, int usage, int samples) {
    return samples > 1
        && (usage & VK_IMAGE_USAGE_STORAGE_BIT) != 0
        && !facts.has(Feature.STORAGE_IMAGE_MULTISAMPLE);
  }

  private static boolean hasVolume(DeviceFacts facts, VkImageCreateInfo info) {
    try (MemoryStack stack = stackPush()) {
      return VK_SUCCESS
          == vkGetPhysicalDeviceImageFormatProperties(
              facts.physical,
              info.format(),
              info.imageType(),
              info.tiling(),
              info.usage(),
              info.flags(),
              VkImageFormatProperties.calloc(stack));
    }
  }

  private static void requireSize(DeviceFacts facts, ImageShape shape, String name) {
    int side =
        shape.volume() ? facts.limits.maxImageDimension3D() : facts.limits.maxImageDimension2D();
    int layers = shape.volume() ? side : facts.limits.maxImageArrayLayers();
    if (shape.width() > side || shape.height() > side || shape.layers() > layers) {
      throw new UnsupportedPassException(
          name
              + " would be "
              + shape.width()
              + "x"
              + shape.height()
              + " with "
              + shape.layers()
              + " layers, but "
              + (shape.volume()
                  ? "maxImageDimension3D is " + side
                  : "maxImageDimension2D is " + side + " and maxImageArrayLayers is " + layers)
              + ".");
    }
  }
}
