package dev.passwright.sample.world;

/** Linear light, which may be brighter than 1. */
public record Color(double red, double green, double blue) {
  /** From {@code 0xRRGGBB} as a colour picker gives it. */
  public static Color of(int srgb) {
    return new Color(linear(srgb >> 16), linear(srgb >> 8), linear(srgb));
  }

  public Color times(double factor) {
    return new Color(red * factor, green * factor, blue * factor);
  }

  public Color mix(Color other, double share) {
    return new Color(
        red + (other.red - red) * share,
        green + (other.green - green) * share,
        blue + (other.blue - blue) * share);
  }

  private static double linear(int channel) {
    return Math.pow((channel & 0xFF) / 255.0, 2.2);
  }
}
