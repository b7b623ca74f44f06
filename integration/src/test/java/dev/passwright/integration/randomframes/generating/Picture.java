package dev.passwright.integration.randomframes.generating;

import dev.passwright.annotations.Use;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @FrameImage}.
 *
 * @param samples 1, 4 or {@code RUNTIME_SAMPLES}
 * @param previous what a slice of its earlier contents stands for, if there is one
 */
public record Picture(
    String name,
    Texel texel,
    int samples,
    Size size,
    int mips,
    int layers,
    boolean cube,
    Life life,
    Previous previous,
    @Nullable Part orElse,
    int clear,
    int clearStencil) {
  /** Which earlier contents an image keeps in a second copy. */
  public enum Previous {
    NONE,
    FRAME,
    TURN
  }

  /** What an image is outside the frame. */
  public record Life(@Nullable Use before, @Nullable Use after, boolean kept) {
    public static final Life INNER = new Life(null, null, false);

    /** What the frame leaves it for, if anything. */
    public @Nullable Use exit() {
      return after != null ? after : before;
    }

    public boolean given() {
      return before != null || after == Use.PRESENT;
    }
  }

  public Part whole() {
    return new Part(this, Part.ALL, Part.ALL, false);
  }

  /** The levels that it has in a large window. */
  public int mostMips() {
    if (mips > 0) {
      return mips;
    }
    return size.isFixed() ? levels(size.width(), size.height()) : 15;
  }

  /** The levels of a whole chain. */
  public static int levels(int width, int height) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
