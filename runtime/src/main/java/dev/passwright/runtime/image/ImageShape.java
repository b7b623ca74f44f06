package dev.passwright.runtime.image;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_3D;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;

import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import org.lwjgl.vulkan.VkImageCreateInfo;

/**
 * What an image was created as.
 *
 * @param layers the array layers, or the depth of a volume
 * @param volume whether it is a 3D image, whose slices stand in for layers
 * @param cube whether its layers can be viewed as cubes
 */
public record ImageShape(
    int format,
    int width,
    int height,
    int samples,
    int levels,
    int layers,
    int usage,
    boolean volume,
    boolean cube) {
  /** Checks the values. */
  public ImageShape {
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
    int longest = Math.max(Math.max(width, height), volume ? layers : 1);
    int most = samples > 1 ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(longest);
    if (levels > most) {
      throw new IllegalArgumentException(
          "An image of this size and sample count cannot have "
              + levels
              + " levels. Give it at most "
              + most
              + ".");
    }
  }

  /** A 2D image. */
  public ImageShape(
      int format, int width, int height, int samples, int levels, int layers, int usage) {
    this(format, width, height, samples, levels, layers, usage, false, false);
  }

  /** The shape of an image that is created with {@code info}. */
  public static ImageShape of(VkImageCreateInfo info) {
    boolean volume = info.imageType() == VK_IMAGE_TYPE_3D;
    if (!volume && info.imageType() != VK_IMAGE_TYPE_2D) {
      throw new IllegalArgumentException(
          "An attachment's image must be of VK_IMAGE_TYPE_2D or VK_IMAGE_TYPE_3D.");
    }
    if (volume
        && ((info.flags() & VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT) == 0
            || info.arrayLayers() != 1
            || info.samples() != 1
            || !Formats.isColor(info.format()))) {
      throw new IllegalArgumentException(
          "An attachment's image must be of VK_IMAGE_TYPE_2D, or a 3D colour image of one layer and"
              + " one sample with VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT.");
    }
    return new ImageShape(
        info.format(),
        info.extent().width(),
        info.extent().height(),
        info.samples(),
        info.mipLevels(),
        volume ? info.extent().depth() : info.arrayLayers(),
        info.usage(),
        volume,
        (info.flags() & VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT) != 0);
  }

  /** The layers of a level. A volume has fewer slices in each. */
  public int layersAt(int level) {
    return volume ? Math.max(1, layers >> level) : layers;
  }
}
