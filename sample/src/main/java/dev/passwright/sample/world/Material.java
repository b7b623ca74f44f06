package dev.passwright.sample.world;

/**
 * How a surface answers light.
 *
 * @param glow how much of its colour it gives off by itself
 * @param tile the size of the floor tiles drawn on it, or 0
 */
public record Material(Color color, double roughness, double metal, double glow, double tile) {
  public static Material matte(int srgb) {
    return new Material(Color.of(srgb), 0.8, 0, 0, 0);
  }

  public static Material glossy(int srgb) {
    return glossy(Color.of(srgb));
  }

  public static Material glossy(Color color) {
    return new Material(color, 0.25, 0, 0, 0);
  }

  public static Material metal(int srgb) {
    return new Material(Color.of(srgb), 0.32, 1, 0, 0);
  }

  public static Material glowing(Color color) {
    return new Material(color, 1, 0, 1, 0);
  }

  public Material tiled(double size) {
    return new Material(color, roughness, metal, glow, size);
  }
}
