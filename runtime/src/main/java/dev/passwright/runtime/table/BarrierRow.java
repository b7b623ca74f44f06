package dev.passwright.runtime.table;

import dev.passwright.runtime.spi.Table;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A subpass dependency, a memory barrier or an image barrier. */
public final class BarrierRow {
  /** The image of an image barrier. */
  public final @Nullable AttachmentRow image;

  public final int from;
  public final int to;
  public final int srcStages;
  public final int srcAccess;
  public final int dstStages;
  public final int dstAccess;
  public final int flags;
  public final int oldLayout;
  public final int newLayout;

  private BarrierRow(Builder given, @Nullable AttachmentRow image) {
    this.image = image;
    from = given.from;
    to = given.to;
    srcStages = given.srcStages;
    srcAccess = given.srcAccess;
    dstStages = given.dstStages;
    dstAccess = given.dstAccess;
    flags = given.flags;
    oldLayout = given.oldLayout;
    newLayout = given.newLayout;
  }

  static List<BarrierRow> buildAll(List<Builder> rows) {
    return rows.stream().map(Builder::build).toList();
  }

  /** Receives the row from generated code. */
  static final class Builder implements Table.Barrier {
    private final Supplier<@Nullable AttachmentRow> image;
    private int from;
    private int to;
    private int srcStages;
    private int srcAccess;
    private int dstStages;
    private int dstAccess;
    private int flags;
    private int oldLayout;
    private int newLayout;

    /** A dependency or a memory barrier. */
    Builder() {
      this(() -> null);
    }

    /** An image barrier. */
    Builder(Supplier<@Nullable AttachmentRow> image) {
      this.image = image;
    }

    /** Gives the subpasses at the ends of a dependency. */
    Builder between(int from, int to) {
      this.from = from;
      this.to = to;
      return this;
    }

    Builder addTo(List<Builder> rows) {
      rows.add(this);
      return this;
    }

    BarrierRow build() {
      return new BarrierRow(this, image.get());
    }

    @Override
    public Builder src(int stages, int access) {
      srcStages = stages;
      srcAccess = access;
      return this;
    }

    @Override
    public Builder dst(int stages, int access) {
      dstStages = stages;
      dstAccess = access;
      return this;
    }

    @Override
    public Builder flags(int flags) {
      this.flags = flags;
      return this;
    }

    @Override
    public Builder layouts(int from, int to) {
      oldLayout = from;
      newLayout = to;
      return this;
    }
  }
}
