package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK11.VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.image.ImageSupport;
import dev.passwright.runtime.spi.FrameTable;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Works out what each image of a frame is for one size of the window, and checks the user's. */
public final class FrameShapes {
  private final SettledFrame frame;
  private final int width;
  private final int height;

  /** For targets of this size. */
  public FrameShapes(SettledFrame frame, int width, int height) {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          frame.rows().name()
              + ": targets cannot be "
              + width
              + "x"
              + height
              + ". While a window is minimised, keep the old targets and record no frame.");
    }
    this.frame = frame;
    this.width = width;
    this.height = height;
  }

  /**
   * What an image has to be.
   *
   * @param size the width and height that the builder was told, if any
   * @param given the user's images for it, if any
   */
  public ImageShape of(ImageRow row, int @Nullable [] size, List<Image> given) {
    String label = frame.rows().label(row.name);
    if (row.given && given.isEmpty()) {
      throw new IllegalStateException(
          label
              + " is presented or has earlier uses, so its image cannot be created here. Give it to the builder of the targets.");
    }
    int wide = row.width != 0 ? row.width : (int) Math.max(1, width * row.scale);
    int high = row.width != 0 ? row.height : (int) Math.max(1, height * row.scale);
    if (row.width == FrameTable.RUNTIME) {
      if (size == null && given.isEmpty()) {
        throw new IllegalStateException(
            label
                + " has RUNTIME_SIZE. Give its size, or its image, to the builder of the targets.");
      }
      wide = size != null ? size[0] : given.get(0).width();
      high = size != null ? size[1] : given.get(0).height();
      if (wide <= 0 || high <= 0 || (row.cube && wide != high)) {
        throw new IllegalArgumentException(
            label
                + " cannot be "
                + wide
                + "x"
                + high
                + (row.cube ? ": the faces of a cube are squares of at least one pixel." : "."));
      }
    }
    if (levels(wide, Math.max(high, row.depth)) < row.leastMips) {
      wide = 1 << (row.leastMips - 1);
      high = row.cube ? wide : high;
    }
    var shape =
        new ImageShape(
            frame.format(row),
            wide,
            high,
            frame.samples(row),
            Math.min(row.mostMips, levels(wide, Math.max(high, row.depth))),
            Math.max(row.layers, row.depth),
            row.usage,
            row.depth > 0,
            row.cube);
    given.forEach(image -> check(label, shape, image));
    return shape;
  }

  /** Describes an image of this shape to Vulkan. */
  public static VkImageCreateInfo createInfo(
      ImageRow row, ImageShape shape, int usage, MemoryStack stack) {
    VkImageCreateInfo info =
        VkImageCreateInfo.calloc(stack)
            .sType$Default()
            .flags(row.cube ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
            .imageType(VK_IMAGE_TYPE_2D)
            .format(shape.format())
            .mipLevels(shape.levels())
            .arrayLayers(shape.layers())
            .samples(shape.samples())
            .usage(usage);
    if (shape.volume()) {
      // As every 3D Image is, so that its slices have views.
      info.flags(VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT)
          .imageType(VK_IMAGE_TYPE_3D)
          .arrayLayers(1);
    }
    info.extent().set(shape.width(), shape.height(), shape.volume() ? shape.layers() : 1);
    return info;
  }

  /** Throws unless the device can have such an image. */
  public void requireSupport(ImageRow row, ImageShape shape) {
    if (shape.volume()) {
      try (MemoryStack stack = stackPush()) {
        ImageSupport.require(
            frame.facts(),
            createInfo(row, shape, shape.usage(), stack),
            frame.rows().label(row.name));
      }
      return;
    }
    VkPhysicalDeviceLimits limits = frame.facts().limits;
    int most = row.cube ? limits.maxImageDimensionCube() : limits.maxImageDimension2D();
    if (shape.width() > most
        || shape.height() > most
        || shape.layers() > limits.maxImageArrayLayers()) {
      throw new UnsupportedPassException(
          frame.rows().label(row.name)
              + " would be "
              + shape.width()
              + "x"
              + shape.height()
              + " with "
              + shape.layers()
              + " layers, but "
              + (row.cube ? "maxImageDimensionCube" : "maxImageDimension2D")
              + " is "
              + most
              + " and maxImageArrayLayers is "
              + limits.maxImageArrayLayers()
              + ".");
    }
  }

  private static int levels(int wide, int high) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(wide, high));
  }

  private static void check(String label, ImageShape shape, Image image) {
    int missing = shape.usage() & ~VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT & ~image.usage();
    String problem = null;
    if (image.format() != shape.format()) {
      problem =
          "is "
              + Formats.name(shape.format())
              + ", but its image is "
              + Formats.name(image.format());
    } else if (image.width() != shape.width() || image.height() != shape.height()) {
      problem =
          "is "
              + shape.width()
              + "x"
              + shape.height()
              + " in these targets, but its image is "
              + image.width()
              + "x"
              + image.height();
    } else if (image.samples() != shape.samples()) {
      problem = "has " + shape.samples() + " samples, but its image has " + image.samples();
    } else if (image.layerCount() != shape.layers()) {
      problem = "has " + shape.layers() + " layers, but its image has " + image.layerCount();
    } else if (image.isVolume() != shape.volume()) {
      problem =
          shape.volume()
              ? "is a 3D image, but was given a 2D one"
              : "is a 2D image, but was given a 3D one";
    } else if (missing != 0) {
      problem = "needs the usage " + Names.usage(missing) + ", which its image lacks";
    }
    if (problem != null) {
      throw new IllegalArgumentException(label + " " + problem + ".");
    }
  }
}
