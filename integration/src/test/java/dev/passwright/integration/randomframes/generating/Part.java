package dev.passwright.integration.randomframes.generating;

import dev.passwright.annotations.Slice;
import java.util.List;

/**
 * An image or a {@code @Slice} of it. The level and layer are numbers as the annotation has them.
 */
public record Part(Picture picture, int mip, int layer, boolean previous) {
  public static final int ALL = Slice.ALL;

  public String name() {
    String slice = (mip == ALL ? "" : "M" + word(mip)) + (layer == ALL ? "" : "L" + word(layer));
    return picture.name() + slice + (previous ? "Old" : "");
  }

  /** The most levels that it has. */
  public int mips() {
    return mip == ALL ? picture.mostMips() : 1;
  }

  public int layers() {
    return layer == ALL ? picture.layers() : 1;
  }

  public Texel texel() {
    return picture.texel();
  }

  /** Whether shaders sample it as a cube. */
  public boolean isCube() {
    return picture.cube() && layer == ALL;
  }

  /** TURN, OUTER_TURN, or 0 for an index that follows no repeat. */
  public static int base(int index) {
    return (index + Slice.TURN / 2) / Slice.TURN * Slice.TURN;
  }

  /** What is added to the base. */
  public static int offset(int index) {
    return index == ALL ? 0 : index - base(index);
  }

  /** Which of {@code depth} nested repeats an index follows, from the outside in; or -1. */
  public static int follows(int index, int depth) {
    return base(index) == 0 ? -1 : base(index) == Slice.TURN ? depth - 1 : 0;
  }

  /** The first level or layer that an index names in some turn. */
  public static int first(int index, List<Integer> turns) {
    int repeat = follows(index, turns.size());
    return (repeat < 0 ? 0 : turns.get(repeat)) + offset(index);
  }

  boolean mayOverlap(Part other) {
    return picture.equals(other.picture)
        && previous == other.previous
        && mayMeet(mip, other.mip)
        && mayMeet(layer, other.layer);
  }

  /** Whether the two have one size in every window and turn. */
  boolean matches(Part other) {
    if (base(mip) != base(other.mip)) {
      return false;
    } else if (picture.equals(other.picture)
        || base(mip) != 0
        || picture.size().equals(Size.RUNTIME)) {
      return picture.size().equals(other.picture.size()) && offset(mip) == offset(other.mip);
    }
    return picture
        .size()
        .atLevel(offset(mip))
        .equals(other.picture.size().atLevel(offset(other.mip)));
  }

  private static boolean mayMeet(int one, int other) {
    return one == ALL || other == ALL || base(one) != base(other) || one == other;
  }

  private static String word(int index) {
    if (base(index) == 0) {
      return Integer.toString(index);
    }
    return (base(index) == Slice.TURN ? "t" : "o")
        + List.of("Less", "", "More").get(offset(index) + 1);
  }

  @Override
  public String toString() {
    return name();
  }
}
