package dev.passwright.runtime;

/** The grid of pixels on which the device renders fastest; on a tiler, its tile size. */
public record Granularity(int width, int height) {
  /** Refuses an empty cell. */
  public Granularity {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A granularity is at least 1x1, not " + width + "x" + height + ".");
    }
  }

  /** Whether the offset is a multiple, and the extent a multiple or reaching the targets' edge. */
  public boolean isOptimal(RenderArea area, int targetWidth, int targetHeight) {
    return grow(area, targetWidth, targetHeight).equals(area);
  }

  /** The smallest optimal area that holds {@code area}. */
  public RenderArea grow(RenderArea area, int targetWidth, int targetHeight) {
    if (!area.fits(targetWidth, targetHeight)) {
      throw new IllegalArgumentException(
          "The area " + area + " reaches outside " + targetWidth + "x" + targetHeight + ".");
    }
    int x = area.x() - area.x() % width;
    int y = area.y() - area.y() % height;
    int right = roundUp(area.x() + area.width(), width, targetWidth);
    int bottom = roundUp(area.y() + area.height(), height, targetHeight);
    return new RenderArea(x, y, right - x, bottom - y);
  }

  private static int roundUp(int value, int step, int edge) {
    return (int) Math.min(edge, (value + (long) step - 1) / step * step);
  }
}
