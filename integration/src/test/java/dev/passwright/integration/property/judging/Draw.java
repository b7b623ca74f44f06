package dev.passwright.integration.property.judging;

import java.util.List;

/**
 * One full-screen draw. The model decides what it may look at, so that undefined contents are still
 * accessed but do not spread to every pixel.
 *
 * @param id different for each draw of a run, and its only source of variety
 * @param heeded a bit for each of the subpass's shader reads, and then each mailbox, that counts
 * @param forced samples that are covered in every pixel
 * @param cleared the colours that are cleared to {@link #CLEAR_VALUE} ahead of the draw
 */
public record Draw(int id, int heeded, int forced, Tests tests, List<String> cleared) {
  /** Whether depth and stencil decide what is drawn; otherwise their tests always pass. */
  public record Tests(boolean depth, boolean stencil) {}

  static final int PER_SUBPASS = 2;
  public static final int CLEAR_VALUE = 20;
  public static final int STENCIL_REFERENCE = 2;

  /** Sets each draw's depths apart by a few steps of D16, so that no test is a tie. */
  public static final double DEPTH_STEP = 0.004;

  public static final String MIX_GLSL =
      "uint mixed(uint h, uint v) { h = (h + v + 1u) * 2654435761u; return h ^ (h >> 15); }\n";

  static int mixed(int hash, int value) {
    int product = (hash + value + 1) * 0x9E3779B1;
    return product ^ (product >>> 15);
  }

  /** The number that a fragment writes to one channel of one output; depth is output 8. */
  public static int output(int hash, int location, int channel) {
    return mixed(hash, location * 4 + channel) & 28;
  }
}
