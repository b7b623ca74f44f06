package dev.passwright.runtime.frame;

import static dev.passwright.runtime.frame.TrackedImage.DEFINED;
import static dev.passwright.runtime.frame.TrackedImage.WRITTEN;
import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.FrameTable;
import org.jspecify.annotations.Nullable;

/** Writes the script of a site from the cells as they are, and takes the cells past the site. */
final class ScriptWriter {
  private final FrameRows rows;
  private final BarrierBatch batch;

  ScriptWriter(SettledFrame frame) {
    rows = frame.rows();
    batch = new BarrierBatch(frame);
  }

  /** Fills come first, each with a barrier of its own, and then the one barrier of the work. */
  void write(Script script) {
    Site site = script.site;
    script.clear();
    for (TrackedImage image : site.swapped) {
      image.swap();
    }
    if (site.work == null) {
      return;
    }
    for (int i : site.fillOrder) {
      SiteUse use = site.uses[i];
      script.written[i] = use.all(WRITTEN);
      use.choice.value = 0;
      while (use.choice.value < use.standIns.length && !use.chosen().all(DEFINED)) {
        use.choice.value++;
      }
      fill(script, use.chosen());
      script.defined[i] = use.all(DEFINED);
    }
    script.variant = site.variant();
    for (SiteUse use : site.uses) {
      enter(use.chosen());
    }
    for (SiteUse use : site.uses) {
      forgetCopies(use);
    }
    for (int i = 0; i < site.work.buffers.size(); i++) {
      BarrierMasks buffer = site.work.buffers.get(i);
      batch.memory(buffer.srcStages, buffer.srcAccess, buffer.dstStages, buffer.dstAccess);
    }
    batch.flush(script);
    if (site.work.kind == WorkRow.Kind.TRANSFER || site.work.kind == WorkRow.Kind.CROP) {
      transfer(script, site.uses, site.work.kind == WorkRow.Kind.CROP);
    }
  }

  private void enter(SiteUse use) {
    long[] cells = use.cells();
    for (int level = 0; level < use.mips; level++) {
      for (int index = 0; index < use.layers; index++) {
        batch.enter(use, level, index, use.row.need != FrameTable.Need.NOTHING || use.partial);
        cells[use.cell(level, index)] |= use.row.writes ? DEFINED | WRITTEN : 0;
      }
    }
  }

  /** A copy of a stand-in serves one work, since the stand-in may change before the next. */
  private static void forgetCopies(SiteUse use) {
    long[] cells = use.cells();
    for (int i = 0; use.image.row.orElse != null && i < use.mips * use.layers; i++) {
      int cell = use.cell(i / use.layers, i % use.layers);
      cells[cell] &= (cells[cell] & WRITTEN) == 0 ? ~DEFINED : ~0L;
    }
  }

  private void transfer(Script script, SiteUse[] uses, boolean crop) {
    SiteUse to = uses[uses.length - 1];
    if (uses.length == 1) {
      ImageTransfers.clear(script, to, 0, to.mips, 0, to.layers, to.image.row);
    }
    for (int level = 0; uses.length == 2 && level < to.mips; level++) {
      ImageTransfers.copy(script, batch, uses[0], to, level, 0, to.layers, crop);
    }
  }

  /** Defines the cells that a use would otherwise read, load or leave without contents. */
  private void fill(Script script, SiteUse use) {
    SiteUse fill = use.fill;
    int defined = use.count(DEFINED);
    boolean matters =
        use.row.need == FrameTable.Need.DEFINED
            || use.partial
            || (use.row.need == FrameTable.Need.ANY && defined > 0);
    if (fill == null || !matters || defined == use.mips * use.layers) {
      return;
    }
    long[] cells = use.cells();
    for (int level = 0; level < use.mips; level++) {
      for (int index = 0; index < use.layers; index++) {
        if ((cells[use.cell(level, index)] & DEFINED) == 0) {
          batch.enter(fill, level, index, false);
          SiteUse source = source(fill, level, index);
          if (source != null) {
            batch.enter(source, Math.min(level, source.mips - 1), index, true);
          }
        }
      }
    }
    batch.flush(script);
    ImageRow valueOf =
        fill.sources.length == 0
            ? rows.startsAs(requireNonNull(script.site.work), use.part)
            : fill.sources[fill.sources.length - 1].image.row;
    boolean atOnce = defined == 0 && fill.sources.length == 0;
    if (atOnce) {
      ImageTransfers.clear(script, fill, 0, use.mips, 0, use.layers, valueOf);
    }
    for (int level = 0; level < use.mips; level++) {
      for (int index = 0; index < use.layers; index++) {
        SiteUse source = source(fill, level, index);
        boolean missing = !atOnce && (cells[use.cell(level, index)] & DEFINED) == 0;
        if (missing && source != null) {
          ImageTransfers.copy(script, batch, source, fill, level, index, 1, false);
        } else if (missing) {
          ImageTransfers.clear(script, fill, level, 1, index, 1, valueOf);
        }
        cells[use.cell(level, index)] |= DEFINED;
      }
    }
  }

  /** The first of a fill's sources that has contents for a cell. */
  private static @Nullable SiteUse source(SiteUse fill, int level, int index) {
    for (SiteUse source : fill.sources) {
      if ((source.cells()[source.cell(Math.min(level, source.mips - 1), index)] & DEFINED) != 0) {
        return source;
      }
    }
    return null;
  }
}
