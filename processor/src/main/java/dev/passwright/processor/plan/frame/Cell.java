package dev.passwright.processor.plan.frame;

import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.HashSet;
import java.util.Set;

/**
 * What is known of one mip level and layer, or of a buffer, on all the paths that lead somewhere.
 *
 * @param defined whether it has contents on some path
 * @param undefined whether it has none on some path
 * @param written whether a step, an earlier frame or the user made those contents on some path
 * @param holders the attachments whose store operation decides whether the contents are there
 */
record Cell(
    ResourceState<String> sync,
    boolean defined,
    boolean undefined,
    boolean written,
    Set<PlannedUse> holders) {
  /** A level that the image does not have on this path, as the window is small. */
  static final Cell ABSENT =
      new Cell(ResourceState.idle(Layout.UNDEFINED), false, false, false, Set.of());

  boolean absent() {
    return !defined && !undefined;
  }

  /** The same contents behind other accesses. */
  Cell after(ResourceState<String> accesses) {
    return new Cell(accesses, defined, undefined, written, holders);
  }

  /** The same with its contents given up. */
  Cell emptied() {
    return absent() ? this : new Cell(sync.discarded(), false, true, false, Set.of());
  }

  Cell join(Cell other) {
    if (other.absent() || equals(other)) {
      return this;
    } else if (absent()) {
      return other;
    }
    Set<PlannedUse> both = new HashSet<>(holders);
    both.addAll(other.holders);
    return new Cell(
        sync.join(other.sync),
        defined || other.defined,
        undefined || other.undefined,
        written || other.written,
        both);
  }
}
