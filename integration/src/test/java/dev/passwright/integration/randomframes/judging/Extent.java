package dev.passwright.integration.randomframes.judging;

/** A width and a height; as an area, the pixels from the top left corner. */
public record Extent(int width, int height) {
  public Extent atLevel(int level) {
    return new Extent(Math.max(1, width >> level), Math.max(1, height >> level));
  }

  public Extent within(Extent other) {
    return new Extent(Math.min(width, other.width), Math.min(height, other.height));
  }

  public boolean has(int x, int y) {
    return x < width && y < height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
