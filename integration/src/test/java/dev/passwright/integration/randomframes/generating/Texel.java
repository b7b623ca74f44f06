package dev.passwright.integration.randomframes.generating;

import static org.lwjgl.vulkan.VK10.*;

import java.util.stream.IntStream;

/** The formats of random frames. Every texel of their main aspect is a number of 32 bits. */
public enum Texel {
  UINT("R32_UINT", VK_FORMAT_R32_UINT),
  BYTES("R8G8B8A8_UNORM", VK_FORMAT_R8G8B8A8_UNORM),
  /** Holds the values of {@link #BYTES}, so that a blit between the two loses nothing. */
  HALVES("R16G16B16A16_SFLOAT", VK_FORMAT_R16G16B16A16_SFLOAT),
  DEPTH("D32_SFLOAT", VK_FORMAT_D32_SFLOAT),
  DEPTH_STENCIL("D32_SFLOAT_S8_UINT", VK_FORMAT_D32_SFLOAT_S8_UINT);

  /** A depth is its number divided by this. */
  public static final int DEPTH_STEPS = 256;

  final String constant;
  public final int format;

  Texel(String constant, int format) {
    this.constant = constant;
    this.format = format;
  }

  public boolean isColor() {
    return this == UINT || isFloatColor();
  }

  public boolean isFloatColor() {
    return this == BYTES || this == HALVES;
  }

  /** Any value that the format holds exactly. */
  public int random(java.util.Random random) {
    return isColor()
        ? random.nextInt() >>> (this == UINT ? 8 : 0)
        : 1 + random.nextInt(DEPTH_STEPS - 1);
  }

  /** The components of a value, as a clear takes them. */
  public double[] components(int value) {
    return isFloatColor()
        ? IntStream.range(0, 4).mapToDouble(i -> ((value >> (8 * i)) & 255) / 255.0).toArray()
        : new double[] {isColor() ? value : (double) value / DEPTH_STEPS};
  }
}
