package dev.passwright.sample.world.valley;

import dev.passwright.sample.world.Color;

/**
 * The colour of a mesh.
 *
 * @param glow above 0, how much of its colour it gives off; below, how much sun shines through it
 */
record Paint(Color color, double glow) {
  static Paint of(int srgb) {
    return new Paint(Color.of(srgb), 0);
  }

  static Paint glowing(int srgb, double glow) {
    return new Paint(Color.of(srgb), glow);
  }

  static Paint leaf(Color color, double translucency) {
    return new Paint(color, -translucency);
  }
}
