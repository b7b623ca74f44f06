package dev.passwright.runtime.image;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.PassTable;
import java.util.List;

/** Checks clear values against their attachment and writes them as a {@code VkClearValue}. */
public final class ClearValues {
  private final PassTable table;
  private final List<Integer> formats;
  private final int[][] bits;
  private final boolean[] signed;

  /** For a table whose attachments have these formats. */
  public ClearValues(PassTable table, List<Integer> formats) {
    this.table = table;
    this.formats = formats;
    List<AttachmentRow> rows = table.attachments;
    bits = new int[rows.size()][];
    signed = new boolean[rows.size()];
    for (AttachmentRow row : rows) {
      bits[row.index] = Formats.bits(formats.get(row.index));
      signed[row.index] = Formats.isSigned(formats.get(row.index));
    }
  }

  /** Writes the declared value, and zeroes in the rest of the union. */
  public void putDeclared(long value, AttachmentRow row) {
    int format = formats.get(row.index);
    putFloats(value, 0, 0, 0, 0);
    for (int i = 0; i < row.clear.size(); i++) {
      long at = value + (long) i * Integer.BYTES;
      if (Formats.isInteger(format) || (!Formats.isColor(format) && i == 1)) {
        memPutInt(at, (int) row.clear.get(i).longValue());
      } else {
        memPutFloat(at, row.clear.get(i).floatValue());
      }
    }
  }

  public void putFloats(long value, float red, float green, float blue, float alpha) {
    memPutFloat(value, red);
    memPutFloat(value + 4, green);
    memPutFloat(value + 8, blue);
    memPutFloat(value + 12, alpha);
  }

  public void putInts(long value, AttachmentRow row, int red, int green, int blue, int alpha) {
    check(row, 0, red);
    check(row, 1, green);
    check(row, 2, blue);
    check(row, 3, alpha);
    memPutInt(value, red);
    memPutInt(value + 4, green);
    memPutInt(value + 8, blue);
    memPutInt(value + 12, alpha);
  }

  public void putDepthStencil(long value, AttachmentRow row, float depth, int stencil) {
    if (!(depth >= 0 && depth <= 1) || stencil < 0 || stencil > 255) {
      throw new IllegalArgumentException(
          table.label(row)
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
  private void check(AttachmentRow row, int component, int number) {
    int width = bits[row.index][component];
    if (width == 0 || width >= Integer.SIZE) {
      return;
    }
    int least = signed[row.index] ? -(1 << (width - 1)) : 0;
    int most = least + (1 << width) - 1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          table.label(row)
              + " is "
              + Formats.name(formats.get(row.index))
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
