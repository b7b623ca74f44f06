package dev.passwright.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The pixels that a pass loads, draws to and stores.
 *
 * <pre>{@code
 * recorder.begin(targets, new RenderArea(0, 0, width / 2, height)).bind(meshes).draw(3).end();
 * }</pre>
 */
public record RenderArea(int x, int y, int width, int height) {
  /** Refuses a negative offset and an empty extent. */
  public RenderArea {
    if (x < 0 || y < 0 || width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A render area needs an offset of at least 0 and a size of at least 1, not "
              + width
              + "x"
              + height
              + " at "
              + x
              + ","
              + y
              + ".");
    }
  }

  boolean fits(int targetWidth, int targetHeight) {
    return width <= targetWidth - x && height <= targetHeight - y;
  }

  boolean contains(RenderArea other) {
    return other.x >= x && other.y >= y && other.fits(x + width, y + height);
  }

  // Written out because a recorder compares areas on every begin, also before the JIT has run.
  boolean sameAs(@Nullable RenderArea other) {
    return other != null
        && x == other.x
        && y == other.y
        && width == other.width
        && height == other.height;
  }

  @Override
  public String toString() {
    return width + "x" + height + " at " + x + "," + y;
  }
}
