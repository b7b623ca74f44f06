package dev.passwright.integration.randomframes.generating;

/** The declared size of an image: a scale, a fixed size, or else one that comes at run time. */
public record Size(double scale, int width, int height) {
  public static final Size RUNTIME = new Size(0, 0, 0);

  public static Size scaled(double scale) {
    return new Size(scale, 0, 0);
  }

  public static Size fixed(int width, int height) {
    return new Size(0, width, height);
  }

  public boolean isFixed() {
    return width > 0;
  }

  /** The size that an image needs in order to match this one's level. */
  Size atLevel(int level) {
    return isFixed()
        ? fixed(Math.max(1, width >> level), Math.max(1, height >> level))
        : scaled(scale / (1 << level));
  }
}
