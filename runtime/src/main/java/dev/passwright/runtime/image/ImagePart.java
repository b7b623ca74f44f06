package dev.passwright.runtime.image;

/**
 * One mip level, and a range of layers or slices, of a Vulkan image.
 *
 * @param name what messages call the image
 */
public record ImagePart(
    long handle, String name, ImageShape shape, int level, int firstLayer, int layers) {
  /** Level 0 with all its layers. */
  public static ImagePart whole(long handle, String name, ImageShape shape) {
    return new ImagePart(handle, name, shape, 0, 0, shape.layers());
  }

  /** The width of this level. */
  public int width() {
    return Math.max(1, shape.width() >> level);
  }

  /** The height of this level. */
  public int height() {
    return Math.max(1, shape.height() >> level);
  }

  /** Whether it is some, but not all, of the slices of a volume. */
  public boolean isSlice() {
    return shape.volume() && layers < shape.layersAt(level);
  }

  /** The same layers of another level. All slices of a volume stay all. */
  public ImagePart atLevel(int wanted) {
    if (wanted < 0 || wanted >= shape.levels()) {
      throw new IllegalArgumentException(
          name + " has " + shape.levels() + " mip levels, so there is no level " + wanted + ".");
    }
    var all = new ImagePart(handle, name, shape, wanted, 0, shape.layersAt(wanted));
    return layers == shape.layersAt(level) ? all : all.someLayers(firstLayer, layers);
  }

  /** Some of these layers. */
  public ImagePart someLayers(int first, int count) {
    if (first < 0 || count <= 0 || count > layers - first) {
      throw new IllegalArgumentException(
          name
              + " has "
              + layers
              + " layers, so there are no "
              + count
              + " from layer "
              + first
              + " on.");
    }
    return new ImagePart(handle, name, shape, level, firstLayer + first, count);
  }

  /**
   * Whether they have a subresource, and so a layout, in common. A volume has one in each level.
   */
  public boolean overlaps(ImagePart other) {
    return handle == other.handle
        && level == other.level
        && (shape.volume()
            || (firstLayer < other.firstLayer + other.layers
                && other.firstLayer < firstLayer + layers));
  }
}
