package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;

import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import org.lwjgl.vulkan.VkImageCreateInfo;

/** What a 2D image was created as. */
record ImageShape(
    int format, int width, int height, int samples, int levels, int layers, int usage) {
  ImageShape {
    if (!Formats.isKnown(format)) {
      throw new IllegalArgumentException(
          Formats.name(format) + " is not a format that an attachment can have.");
    }
    if (width <= 0
        || height <= 0
        || levels <= 0
        || layers <= 0
        || Integer.bitCount(samples) != 1
        || usage == 0) {
      throw new IllegalArgumentException(
          "An image needs a size, a sample count, levels, layers and a usage, but this one is "
              + width
              + "x"
              + height
              + " with "
              + samples
              + " samples, "
              + levels
              + " levels, "
              + layers
              + " layers and the usage "
              + Names.usage(usage)
              + ".");
    }
    int most =
        samples > 1 ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height));
    if (levels > most) {
      throw new IllegalArgumentException(
          "An image of this size and sample count cannot have "
              + levels
              + " levels. Give it at most "
              + most
              + ".");
    }
  }

  static ImageShape of(VkImageCreateInfo info) {
    if (info.imageType() != VK_IMAGE_TYPE_2D) {
      throw new IllegalArgumentException("An attachment's image must be of VK_IMAGE_TYPE_2D.");
    }
    return new ImageShape(
        info.format(),
        info.extent().width(),
        info.extent().height(),
        info.samples(),
        info.mipLevels(),
        info.arrayLayers(),
        info.usage());
  }

  void requireSupport(DeviceFacts facts, String name) {
    if ((facts.sampleCounts(format, usage) & samples) == 0) {
      throw new UnsupportedPassException(
          name
              + ": the device has no "
              + Formats.name(format)
              + " image with "
              + samples
              + " samples and the usage "
              + Names.usage(usage)
              + ".");
    }
    int most = facts.limits.maxImageDimension2D();
    if (width > most || height > most || layers > facts.limits.maxImageArrayLayers()) {
      throw new UnsupportedPassException(
          name
              + " would be "
              + width
              + "x"
              + height
              + " with "
              + layers
              + " layers, but maxImageDimension2D is "
              + most
              + " and maxImageArrayLayers is "
              + facts.limits.maxImageArrayLayers()
              + ".");
    }
  }
}
