package dev.passwright.runtime.frame;

import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;

import dev.passwright.runtime.spi.FrameTable;
import dev.passwright.runtime.table.Formats;

/** A whole image or a slice. It changes only while its table is described. */
public final class PartRow implements FrameTable.Slice {
  static final int ALL = -1;

  public final String name;
  public final Class<?> type;
  public final ImageRow image;
  int mip = ALL;
  int layer = ALL;
  boolean previous;
  boolean compares;
  boolean stencil;

  PartRow(String name, Class<?> type, ImageRow image) {
    this.name = name;
    this.type = type;
    this.image = image;
  }

  /** Which of {@code depth} nested repeats an index follows, from the outside in; or -1. */
  static int repeatOf(int index, int depth) {
    return index > FrameTable.OUTER_TURN * 3 / 4 ? 0 : index > FrameTable.TURN / 2 ? depth - 1 : -1;
  }

  /** What an index adds to its turn, or else its first level or layer. */
  static int offsetOf(int index) {
    int base =
        index > FrameTable.OUTER_TURN * 3 / 4
            ? FrameTable.OUTER_TURN
            : index > FrameTable.TURN / 2 ? FrameTable.TURN : 0;
    return index == ALL ? 0 : index - base;
  }

  /** The number of layers. */
  int layers() {
    return layer == ALL ? image.layers : 1;
  }

  /** The {@code VkImageViewType} in which shaders see it. */
  int viewType(boolean sampled) {
    if (image.depth > 0) {
      return VK_IMAGE_VIEW_TYPE_3D;
    }
    if (layers() == 1 && !(image.array && layer == ALL)) {
      return VK_IMAGE_VIEW_TYPE_2D;
    } else if (sampled && image.cube) {
      return image.layers > 6 || image.array
          ? VK_IMAGE_VIEW_TYPE_CUBE_ARRAY
          : VK_IMAGE_VIEW_TYPE_CUBE;
    }
    return VK_IMAGE_VIEW_TYPE_2D_ARRAY;
  }

  /** The aspect that shaders sample, if the image has this format. */
  int sampledAspect(int format) {
    return stencil ? VK_IMAGE_ASPECT_STENCIL_BIT : Integer.lowestOneBit(Formats.aspects(format));
  }

  @Override
  public PartRow mip(int index) {
    mip = index;
    return this;
  }

  @Override
  public PartRow layer(int index) {
    layer = index;
    return this;
  }

  @Override
  public PartRow previousFrame() {
    previous = true;
    image.history = true;
    return this;
  }

  @Override
  public PartRow previousTurn() {
    previous = true;
    image.pingPong = true;
    return this;
  }

  @Override
  public PartRow compare() {
    compares = true;
    return this;
  }

  @Override
  public PartRow stencil() {
    stencil = true;
    return this;
  }
}
