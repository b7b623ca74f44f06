package dev.passwright.runtime.table;

import dev.passwright.runtime.spi.Table;

/**
 * A texture whose descriptor the targets own. {@link Table.Subpass#texture} explains the values.
 */
public record TextureRow(
    String attachment,
    int viewType,
    int aspect,
    int format,
    int samples,
    int stages,
    int compareOp) {
  static final int NO_COMPARISON = -1;

  /** Whether it is sampled by comparison. */
  public boolean compares() {
    return compareOp != NO_COMPARISON;
  }
}
