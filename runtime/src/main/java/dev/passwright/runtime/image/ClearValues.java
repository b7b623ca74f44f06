package dev.passwright.runtime.image;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.PassTable;
import java.util.List;

/** Checks clear values against their attachment and writes them as a {@code VkClearValue}. */
public final class ClearValues {
  private final List<String> labels;
  private final List<Integer> formats;
  private final int[][] bits;
  private final boolean[] signed;

  /** For a table whose attachments have these formats. */
  public ClearValues(PassTable table, List<Integer> formats) {
    this(table.attachments.stream().map(table::label).toList(), formats);
  }

  /** For images of these names and formats, which the methods take by index. */
  public ClearValues(List<String> labels, List<Integer> formats) {
    this.labels = labels;
    this.formats = formats;
    bits = new int[labels.size()][];
    signed = new boolean[labels.size()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = Formats.bits(formats.get(i));
      signed[i] = Formats.isSigned(formats.get(i));
    }
  }

  /** Writes the declared value, and zeroes in the rest of the union. */
  public void putDeclared(long value, int image, List<Double> declared) {
    int format = formats.get(image);
    putFloats(value, 0, 0, 0, 0);
    for (int i = 0; i < declared.size(); i++) {
      long at = value + (long) i * Integer.BYTES;
      if (Formats.isInteger(format) || (!Formats.isColor(format) && i == 1)) {
        memPutInt(at, (int) declared.get(i).longValue());
      } else {
        memPutFloat(at, declared.get(i).floatValue());
      }
    }
  }

  public void putFloats(long value, float red, float green, float blue, float alpha) {
    memPutFloat(value, red);
    memPutFloat(value + 4, green);
    memPutFloat(value + 8, blue);
    memPutFloat(value + 12, alpha);
  }

  public void putInts(long value, int image, int red, int green, int blue, int alpha) {
    check(image, 0, red);
    check(image, 1, green);
    check(image, 2, blue);
    check(image, 3, alpha);
    memPutInt(value, red);
    memPutInt(value + 4, green);
    memPutInt(value + 8, blue);
    memPutInt(value + 12, alpha);
  }

  public void putDepthStencil(long value, int image, float depth, int stencil) {
    if (!(depth >= 0 && depth <= 1) || stencil < 0 || stencil > 255) {
      throw new IllegalArgumentException(
          labels.get(image)
              + ": depth is cleared to 0..1 and stencil to 0..255, not "
              + depth
              + " and "
              + stencil
              + ".");
    }
    memPutFloat(value, depth);
    memPutInt(value + 4, stencil);
  }

  /** A component of 32 bits takes any int, as its bits. */
  private void check(int image, int component, int number) {
    int width = bits[image][component];
    if (width == 0 || width >= Integer.SIZE) {
      return;
    }
    int least = signed[image] ? -(1 << (width - 1)) : 0;
    int most = least + (1 << width) - 1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          labels.get(image)
              + " is "
              + Formats.name(formats.get(image))
              + ", which holds "
              + least
              + ".."
              + most
              + ", not "
              + number
              + ".");
    }
  }
}
