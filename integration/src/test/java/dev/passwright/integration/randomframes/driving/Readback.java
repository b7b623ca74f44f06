package dev.passwright.integration.randomframes.driving;

import dev.passwright.integration.randomframes.generating.Texel;
import dev.passwright.integration.randomframes.judging.Plane;
import dev.passwright.runtime.testing.Pixels;
import java.util.stream.IntStream;

/** Compares a layer that was read back with the pixel model's. */
final class Readback {
  private Readback() {}

  static void compare(Pixels pixels, Plane plane, Texel texel, Outcome outcome, String name) {
    for (int i = 0; i < pixels.width() * pixels.height(); i++) {
      int x = i % pixels.width();
      int y = i / pixels.width();
      long expected = plane.at(x, y);
      outcome.compare(value(pixels, texel, x, y), expected, () -> name + " at " + x + ", " + y);
      if (texel == Texel.DEPTH_STENCIL) {
        outcome.compare(
            pixels.stencil(x, y),
            expected >> Integer.SIZE,
            () -> name + " with stencil at " + x + ", " + y);
      }
    }
  }

  private static int value(Pixels pixels, Texel texel, int x, int y) {
    if (texel.isFloatColor()) {
      return IntStream.range(0, 4).map(i -> Math.round(pixels.get(x, y, i) * 255) << (8 * i)).sum();
    }
    return texel.isColor()
        ? (int) pixels.getInt(x, y, 0)
        : Math.round(pixels.depth(x, y) * Texel.DEPTH_STEPS);
  }
}
