package dev.passwright.runtime;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import java.util.List;

/** Checks clear values against their attachment and writes them as a {@code VkClearValue}. */
final class ClearValues {
  private final Pass pass;
  private final int[][] bits;
  private final boolean[] signed;

  ClearValues(Pass pass) {
    this.pass = pass;
    List<AttachmentRow> rows = pass.table.attachments;
    bits = new int[rows.size()][];
    signed = new boolean[rows.size()];
    for (AttachmentRow row : rows) {
      bits[row.index] = Formats.bits(pass.settled.format(row));
      signed[row.index] = Formats.isSigned(pass.settled.format(row));
    }
  }

  /** Writes the declared value, and zeroes in the rest of the union. */
  void putDeclared(long value, AttachmentRow row) {
    int format = pass.settled.format(row);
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

  void putFloats(long value, float red, float green, float blue, float alpha) {
    memPutFloat(value, red);
    memPutFloat(value + 4, green);
    memPutFloat(value + 8, blue);
    memPutFloat(value + 12, alpha);
  }

  void putInts(long value, AttachmentRow row, int red, int green, int blue, int alpha) {
    check(row, 0, red);
    check(row, 1, green);
    check(row, 2, blue);
    check(row, 3, alpha);
    memPutInt(value, red);
    memPutInt(value + 4, green);
    memPutInt(value + 8, blue);
    memPutInt(value + 12, alpha);
  }

  void putDepthStencil(long value, AttachmentRow row, float depth, int stencil) {
    if (!(depth >= 0 && depth <= 1) || stencil < 0 || stencil > 255) {
      throw new IllegalArgumentException(
          pass.label(row)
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
          pass.label(row)
              + " is "
              + Formats.name(pass.settled.format(row))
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
