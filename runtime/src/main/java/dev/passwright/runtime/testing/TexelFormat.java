package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.TexelFormat.Numeric.*;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R10X6_UNORM_PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R12X4_UNORM_PACK16;
import static org.lwjgl.vulkan.VK13.VK_FORMAT_A4B4G4R4_UNORM_PACK16;
import static org.lwjgl.vulkan.VK13.VK_FORMAT_A4R4G4B4_UNORM_PACK16;
import static org.lwjgl.vulkan.VK14.VK_FORMAT_A1B5G5R5_UNORM_PACK16;
import static org.lwjgl.vulkan.VK14.VK_FORMAT_A8_UNORM;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where a texel's channels lie once it is copied to a buffer, and what their bits mean. */
final class TexelFormat {
  enum Numeric {
    UNORM,
    SNORM,
    USCALED,
    SSCALED,
    UINT,
    SINT,
    SRGB,
    SFLOAT,
    UFLOAT
  }

  static final int ALPHA = 3;
  static final int DEPTH = 4;
  private static final int EXPONENT = 5;
  private static final String CHANNELS = "RGBADEX";
  private static final Pattern CHANNEL = Pattern.compile("([A-Z])([0-9]+)");
  private static final Map<Integer, TexelFormat> ALL = new HashMap<>();

  // Vulkan numbers the formats that share a layout consecutively, in these orders.
  static {
    Numeric[] of8 = {UNORM, SNORM, USCALED, SSCALED, UINT, SINT, SRGB};
    Numeric[] of10 = {UNORM, SNORM, USCALED, SSCALED, UINT, SINT};
    Numeric[] of16 = {UNORM, SNORM, USCALED, SSCALED, UINT, SINT, SFLOAT};
    Numeric[] of32 = {UINT, SINT, SFLOAT};
    packed(VK_FORMAT_R4G4_UNORM_PACK8, "R4G4", UNORM);
    packed(VK_FORMAT_R4G4B4A4_UNORM_PACK16, "R4G4B4A4 B4G4R4A4 R5G6B5 B5G6R5", UNORM);
    packed(VK_FORMAT_R5G5B5A1_UNORM_PACK16, "R5G5B5A1 B5G5R5A1 A1R5G5B5", UNORM);
    packed(VK_FORMAT_A4R4G4B4_UNORM_PACK16, "A4R4G4B4", UNORM);
    packed(VK_FORMAT_A4B4G4R4_UNORM_PACK16, "A4B4G4R4", UNORM);
    packed(VK_FORMAT_A1B5G5R5_UNORM_PACK16, "A1B5G5R5", UNORM);
    packed(VK_FORMAT_A8B8G8R8_UNORM_PACK32, "A8B8G8R8", of8);
    packed(VK_FORMAT_A2R10G10B10_UNORM_PACK32, "A2R10G10B10 A2B10G10R10", of10);
    packed(VK_FORMAT_B10G11R11_UFLOAT_PACK32, "B10G11R11 E5B9G9R9", UFLOAT);
    // Each channel has a word of its own, and lies in the high bits of that.
    inOrder(VK_FORMAT_R10X6_UNORM_PACK16, "X6R10 X6R10X6G10 X6R10X6G10X6B10X6A10", UNORM);
    inOrder(VK_FORMAT_R12X4_UNORM_PACK16, "X4R12 X4R12X4G12 X4R12X4G12X4B12X4A12", UNORM);
    inOrder(VK_FORMAT_A8_UNORM, "A8", UNORM);
    inOrder(VK_FORMAT_R8_UNORM, "R8 R8G8 R8G8B8 B8G8R8 R8G8B8A8 B8G8R8A8", of8);
    inOrder(VK_FORMAT_R16_UNORM, "R16 R16G16 R16G16B16 R16G16B16A16", of16);
    inOrder(VK_FORMAT_R32_UINT, "R32 R32G32 R32G32B32 R32G32B32A32", of32);
    inOrder(VK_FORMAT_R64_UINT, "R64 R64G64 R64G64B64 R64G64B64A64", of32);
    // Stencil is copied apart from depth, always as one byte, so it has no place here.
    packed(VK_FORMAT_D16_UNORM, "D16 X8D24", UNORM);
    packed(VK_FORMAT_D16_UNORM_S8_UINT, "D16 X8D24", UNORM);
    packed(VK_FORMAT_D32_SFLOAT, "D32", SFLOAT);
    packed(VK_FORMAT_D32_SFLOAT_S8_UINT, "D32", SFLOAT);
    packed(VK_FORMAT_S8_UINT, "X0", UINT);
  }

  private final int format;
  private final Numeric numeric;
  private final int[] offsets = new int[CHANNELS.length()];
  private final int[] widths = new int[CHANNELS.length()];
  private final int size;

  private TexelFormat(int format, String layout, boolean highBitsFirst, Numeric numeric) {
    this.format = format;
    this.numeric = numeric;
    var channels = CHANNEL.matcher(layout).results().toList();
    int total = channels.stream().mapToInt(channel -> Integer.parseInt(channel.group(2))).sum();
    int before = 0;
    for (MatchResult channel : channels) {
      int index = CHANNELS.indexOf(channel.group(1));
      widths[index] = Integer.parseInt(channel.group(2));
      offsets[index] = highBitsFirst ? total - before - widths[index] : before;
      before += widths[index];
    }
    size = total / Byte.SIZE;
  }

  static TexelFormat of(int format) {
    TexelFormat found = ALL.get(format);
    if (found == null) {
      throw new IllegalArgumentException(
          "VkFormat " + format + " is not an uncompressed colour, depth or stencil format.");
    }
    return found;
  }

  private static void packed(int first, String layouts, Numeric... numerics) {
    define(first, layouts, true, numerics);
  }

  private static void inOrder(int first, String layouts, Numeric... numerics) {
    define(first, layouts, false, numerics);
  }

  private static void define(int first, String layouts, boolean packed, Numeric[] numerics) {
    int format = first;
    for (String layout : layouts.split(" ", -1)) {
      for (Numeric numeric : numerics) {
        ALL.put(format, new TexelFormat(format, layout, packed, numeric));
        format++;
      }
    }
  }

  int format() {
    return format;
  }

  /** Bytes of colour or depth in a texel. */
  int size() {
    return size;
  }

  boolean has(int channel) {
    return widths[channel] > 0;
  }

  boolean hasStencil() {
    return format >= VK_FORMAT_S8_UINT && format <= VK_FORMAT_D32_SFLOAT_S8_UINT;
  }

  boolean isColor() {
    return !has(DEPTH) && !hasStencil();
  }

  boolean isInteger() {
    return numeric == UINT || numeric == SINT;
  }

  /** Zeroes the byte beside a 24-bit depth, which a copy leaves undefined. */
  void clearPadding(byte[] texels) {
    if (widths[DEPTH] == 24) {
      for (int i = size - 1; i < texels.length; i += size) {
        texels[i] = 0;
      }
    }
  }

  /** The stored integer, with its sign if the format is a signed integer or SNORM. */
  long bits(byte[] texels, int texel, int channel) {
    int offset = offsets[channel];
    int width = widths[channel];
    int first = texel * size + offset / Byte.SIZE;
    long word = 0;
    for (int i = 0; i * Byte.SIZE < offset % Byte.SIZE + width; i++) {
      word |= (texels[first + i] & 0xFFL) << (i * Byte.SIZE);
    }
    long atTop = word >>> (offset % Byte.SIZE) << (Long.SIZE - width);
    boolean signed = numeric == SNORM || numeric == SSCALED || numeric == SINT;
    return signed ? atTop >> (Long.SIZE - width) : atTop >>> (Long.SIZE - width);
  }

  /** The value before any sRGB decoding. */
  double stored(byte[] texels, int texel, int channel) {
    long bits = bits(texels, texel, channel);
    int width = widths[channel];
    return switch (numeric) {
      case UNORM, SRGB -> bits / (Math.pow(2, width) - 1);
      case SNORM -> Math.max(-1, bits / (Math.pow(2, width - 1) - 1));
      case USCALED, SSCALED, UINT, SINT -> (double) bits;
      case SFLOAT -> signedFloat(bits, width);
      case UFLOAT ->
          has(EXPONENT)
              ? Math.scalb((double) bits, (int) bits(texels, texel, EXPONENT) - 15 - width)
              : smallFloat(bits, width - 5);
    };
  }

  /** The value that a shader would read. */
  double value(byte[] texels, int texel, int channel) {
    double stored = stored(texels, texel, channel);
    if (numeric != SRGB || channel == ALPHA) {
      return stored;
    }
    return stored <= 0.04045 ? stored / 12.92 : Math.pow((stored + 0.055) / 1.055, 2.4);
  }

  private static double signedFloat(long bits, int width) {
    return switch (width) {
      case Double.SIZE -> Double.longBitsToDouble(bits);
      case Float.SIZE -> Float.intBitsToFloat((int) bits);
      default -> (bits < 0x8000 ? 1 : -1) * smallFloat(bits & 0x7FFF, 10);
    };
  }

  /** An unsigned float with a 5-bit exponent, as in half, 11-bit and 10-bit floats. */
  private static double smallFloat(long bits, int mantissaWidth) {
    int exponent = (int) (bits >> mantissaWidth);
    double fraction = Math.scalb((double) (bits & ((1L << mantissaWidth) - 1)), -mantissaWidth);
    if (exponent == 31) {
      return fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return exponent == 0 ? Math.scalb(fraction, -14) : Math.scalb(1 + fraction, exponent - 15);
  }
}
