package dev.passwright.integration.randomframes.judging;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The texels of one level and layer. All samples of a pixel are the same, since draws cover whole
 * pixels. Immutable.
 */
public final class Plane {
  /** A value that Vulkan or the manual leaves open, such as a blend of unlike texels. */
  public static final long OPEN = -1;

  /** A texel for each place. Its upper half holds the stencil. */
  @FunctionalInterface
  interface Painter {
    long at(int x, int y);
  }

  public final Extent extent;
  private final long[] texels;

  Plane(Extent extent, Painter painter) {
    this.extent = extent;
    texels = new long[extent.width() * extent.height()];
    Arrays.setAll(texels, i -> painter.at(i % extent.width(), i / extent.width()));
  }

  /** A texel from its main aspect and its stencil. */
  public static long texel(int value, int stencil) {
    return Integer.toUnsignedLong(value) | (long) stencil << 32;
  }

  static int stencil(long texel) {
    return (int) (texel >> 32);
  }

  public long at(int x, int y) {
    return texels[y * extent.width() + x];
  }

  /** The same with an area painted over. */
  Plane with(Extent area, Painter painter) {
    return new Plane(extent, (x, y) -> area.has(x, y) ? painter.at(x, y) : at(x, y));
  }

  /** Stretched to a size. A texel is known where every filter would give the same. */
  Plane scaled(Extent size) {
    return new Plane(
        size,
        (x, y) -> {
          int[] columns = footprint(x, extent.width(), size.width());
          int[] rows = footprint(y, extent.height(), size.height());
          long first = at(columns[0], rows[0]);
          return Arrays.stream(columns)
                  .allMatch(column -> Arrays.stream(rows).allMatch(row -> at(column, row) == first))
              ? first
              : OPEN;
        });
  }

  private static int[] footprint(int at, int from, int to) {
    if (from == to) {
      return new int[] {at};
    }
    double centre = (at + 0.5) * from / to - 0.5;
    return IntStream.rangeClosed((int) Math.floor(centre - 0.01), (int) Math.ceil(centre + 0.01))
        .map(i -> Math.max(0, Math.min(from - 1, i)))
        .toArray();
  }
}
