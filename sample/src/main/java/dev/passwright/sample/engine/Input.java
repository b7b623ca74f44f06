package dev.passwright.sample.engine;

import dev.passwright.sample.world.Orbit;
import org.jspecify.annotations.Nullable;

/**
 * What the clock, the mouse and the keys say.
 *
 * @param cursor null if there is none; it may be outside the screen
 */
public record Input(double seconds, Orbit orbit, @Nullable Cursor cursor, boolean showGBuffer) {
  /** In pixels from the top left corner. */
  public record Cursor(int x, int y) {
    public boolean isInside(int width, int height) {
      return x >= 0 && x < width && y >= 0 && y < height;
    }
  }
}
