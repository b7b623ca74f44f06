package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.TexelFormat.ALPHA;
import static dev.passwright.runtime.testing.TexelFormat.DEPTH;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of an image's contents.
 *
 * <pre>{@code
 * Pixels screen = headless.read(targets, Deferred.Screen.class);
 * assertEquals(0xFFFF0000, screen.argb(10, 20));
 * }</pre>
 *
 * <p>The origin is the top left corner. Channels 0 to 3 are red, green, blue and alpha, whatever
 * their order in the format. Values come from the first layer; {@link #layer} gives the others. Two
 * copies are equal if their format, size and bits are.
 */
public final class Pixels {
  private final TexelFormat format;
  private final int width;
  private final int height;
  private final int layers;
  private final byte[] texels;
  private final byte[] stencils;

  Pixels(TexelFormat format, int width, int height, int layers, byte[] texels, byte[] stencils) {
    this.format = format;
    this.width = width;
    this.height = height;
    this.layers = layers;
    this.texels = texels;
    this.stencils = stencils;
    format.clearPadding(texels);
  }

  /** The {@code VkFormat} of the image that was read. */
  public int format() {
    return format.format();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int layers() {
    return layers;
  }

  /** One layer, counted from the first that was read. */
  public Pixels layer(int layer) {
    if (layer < 0 || layer >= layers) {
      throw new IllegalArgumentException("There is no layer " + layer + " in " + this + ".");
    }
    return new Pixels(format, width, height, 1, slice(texels, layer), slice(stencils, layer));
  }

  /**
   * A colour channel as a shader would read it: normalized formats are scaled, and sRGB is decoded
   * to linear. A channel that the format lacks is 0, or 1 for alpha.
   */
  public float get(int x, int y, int channel) {
    int texel = colorTexel(x, y, channel);
    return format.has(channel) ? (float) format.value(texels, texel, channel) : absent(channel);
  }

  /**
   * A colour channel as it is stored: the number in an integer format, 0 to 255 in an 8-bit UNORM
   * or sRGB one, the bits of a float. A channel that the format lacks is 0, or 1 for alpha.
   */
  public long getInt(int x, int y, int channel) {
    int texel = colorTexel(x, y, channel);
    return format.has(channel) ? format.bits(texels, texel, channel) : absent(channel);
  }

  /**
   * A colour as {@code 0xAARRGGBB}, for a picture file. sRGB stays encoded. Floats are clamped to 0
   * to 1, and integers to 0 to 255.
   */
  public int argb(int x, int y) {
    int texel = colorTexel(x, y, 0);
    return toByte(texel, ALPHA) << 24
        | toByte(texel, 0) << 16
        | toByte(texel, 1) << 8
        | toByte(texel, 2);
  }

  /** The depth, from 0 to 1. */
  public float depth(int x, int y) {
    require(format.has(DEPTH), "depth");
    return (float) format.value(texels, texel(x, y), DEPTH);
  }

  /** The stencil value, from 0 to 255. */
  public int stencil(int x, int y) {
    require(format.hasStencil(), "stencil");
    return Byte.toUnsignedInt(stencils[texel(x, y)]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pixels that
        && format() == that.format()
        && width == that.width
        && height == that.height
        && Arrays.equals(texels, that.texels)
        && Arrays.equals(stencils, that.stencils);
  }

  @Override
  public int hashCode() {
    return Objects.hash(format(), width, Arrays.hashCode(texels), Arrays.hashCode(stencils));
  }

  @Override
  public String toString() {
    return width + "x" + height + " pixels of VkFormat " + format() + " in " + layers + " layer(s)";
  }

  private byte[] slice(byte[] all, int layer) {
    int size = all.length / layers;
    return Arrays.copyOfRange(all, layer * size, (layer + 1) * size);
  }

  private static int absent(int channel) {
    return channel == ALPHA ? 1 : 0;
  }

  private int toByte(int texel, int channel) {
    if (!format.has(channel)) {
      return absent(channel) * 255;
    }
    double value = format.stored(texels, texel, channel) * (format.isInteger() ? 1 : 255);
    return (int) Math.round(Math.max(0, Math.min(255, value)));
  }

  private int colorTexel(int x, int y, int channel) {
    require(format.isColor(), "colour");
    if (channel < 0 || channel > ALPHA) {
      throw new IllegalArgumentException("There is no channel " + channel + ". Use 0 to 3.");
    }
    return texel(x, y);
  }

  private int texel(int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= height) {
      throw new IllegalArgumentException("(" + x + ", " + y + ") is outside " + this + ".");
    }
    return y * width + x;
  }

  private void require(boolean present, String aspect) {
    if (!present) {
      throw new IllegalStateException("There is no " + aspect + " in " + this + ".");
    }
  }
}
