package dev.passwright.sample.engine;

import dev.passwright.sample.world.Orbit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the clock, the mouse and the keys say.
 *
 * @param cursor null if there is none; it may be outside the screen
 * @param without the effects that are switched off
 */
public record Input(
    double seconds,
    Orbit orbit,
    @Nullable Cursor cursor,
    boolean showGBuffer,
    Set<Effect> without) {
  public boolean has(Effect effect) {
    return !without.contains(effect);
  }

  /** In pixels from the top left corner. */
  public record Cursor(int x, int y) {
    public boolean isInside(int width, int height) {
      return x >= 0 && x < width && y >= 0 && y < height;
    }
  }
}
