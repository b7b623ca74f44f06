package dev.passwright.runtime.frame;

import dev.passwright.runtime.spi.FrameTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a work does to a part. It changes only while its table is described. */
final class UseRow extends BarrierMasks {
  enum Kind {
    ATTACHMENT,
    TEXTURE,
    STORAGE,
    SOURCE,
    DESTINATION,
    HANDED_OVER
  }

  final Kind kind;
  final PartRow part;
  final FrameTable.Need need;

  /** UNDEFINED for an attachment, whose layouts depend on the back end. */
  final int layout;

  final List<UseRow> standIns = new ArrayList<>();
  final List<UseRow> sources = new ArrayList<>();
  @Nullable UseRow fill;

  UseRow(Kind kind, PartRow part, FrameTable.Need need, int layout) {
    this.kind = kind;
    this.part = part;
    this.need = need;
    this.layout = layout;
  }
}
