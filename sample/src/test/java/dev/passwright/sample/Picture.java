package dev.passwright.sample;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A PNG file or a screenshot. */
record Picture(BufferedImage image) {
  static Picture read(Path file) throws IOException {
    return new Picture(ImageIO.read(file.toFile()));
  }

  int width() {
    return image.getWidth();
  }

  int height() {
    return image.getHeight();
  }

  Color at(int x, int y) {
    return new Color(image.getRGB(x, y));
  }

  Color at(Point2D point) {
    return at((int) point.getX(), (int) point.getY());
  }

  /** The smallest rectangle around the pixels that pass the test. */
  Rectangle bounds(Predicate<Color> test) {
    return IntStream.range(0, width() * height())
        .filter(i -> test.test(pixel(i)))
        .mapToObj(i -> new Rectangle(i % width(), i / width(), 1, 1))
        .reduce(Rectangle::union)
        .orElseThrow(() -> new AssertionError("No pixel has the colour."));
  }

  long count(Predicate<Color> test) {
    return IntStream.range(0, width() * height()).filter(i -> test.test(pixel(i))).count();
  }

  Picture part(int x, int y, int width, int height) {
    return new Picture(image.getSubimage(x, y, width, height));
  }

  /** Averages each square of {@code factor} pixels a side. */
  Picture shrunk(int factor) {
    var small = new BufferedImage(width() / factor, height() / factor, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < small.getHeight(); y++) {
      for (int x = 0; x < small.getWidth(); x++) {
        small.setRGB(x, y, part(x * factor, y * factor, factor, factor).average().getRGB());
      }
    }
    return new Picture(small);
  }

  /** How many pixels differ by more than {@code tolerance} in some channel. */
  long differences(Picture other, int tolerance) {
    return IntStream.range(0, width() * height())
        .filter(i -> distance(pixel(i), other.pixel(i)) > tolerance)
        .count();
  }

  static int distance(Color a, Color b) {
    int red = Math.abs(a.getRed() - b.getRed());
    int green = Math.abs(a.getGreen() - b.getGreen());
    return Math.max(Math.abs(a.getBlue() - b.getBlue()), Math.max(red, green));
  }

  private Color average() {
    int count = width() * height();
    Vec sum = Vec.all(0);
    for (int i = 0; i < count; i++) {
      Color color = pixel(i);
      sum = sum.plus(new Vec(color.getRed(), color.getGreen(), color.getBlue()));
    }
    return new Color((int) sum.x() / count, (int) sum.y() / count, (int) sum.z() / count);
  }

  private Color pixel(int index) {
    return at(index % width(), index / width());
  }
}
