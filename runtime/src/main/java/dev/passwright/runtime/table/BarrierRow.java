package dev.passwright.runtime.table;

import dev.passwright.runtime.spi.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subpass dependency, a memory barrier or an image barrier. */
public final class BarrierRow implements Table.Barrier {
  /** The image of an image barrier. */
  public final @Nullable AttachmentRow image;

  public int from;
  public int to;
  public int srcStages;
  public int srcAccess;
  public int dstStages;
  public int dstAccess;
  public int flags;
  public int oldLayout;
  public int newLayout;

  private BarrierRow(@Nullable AttachmentRow image) {
    this.image = image;
  }

  /** Appends an empty row to {@code rows}. */
  public static BarrierRow add(List<BarrierRow> rows, @Nullable AttachmentRow image) {
    BarrierRow row = new BarrierRow(image);
    rows.add(row);
    return row;
  }

  @Override
  public BarrierRow src(int stages, int access) {
    srcStages = stages;
    srcAccess = access;
    return this;
  }

  @Override
  public BarrierRow dst(int stages, int access) {
    dstStages = stages;
    dstAccess = access;
    return this;
  }

  @Override
  public BarrierRow flags(int flags) {
    this.flags = flags;
    return this;
  }

  @Override
  public BarrierRow layouts(int from, int to) {
    oldLayout = from;
    newLayout = to;
    return this;
  }
}
