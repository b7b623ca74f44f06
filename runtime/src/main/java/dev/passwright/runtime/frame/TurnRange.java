package dev.passwright.runtime.frame;

import dev.passwright.runtime.spi.FrameTable;
import org.jspecify.annotations.Nullable;

/** The turns of a repeat in one set of targets. */
public final class TurnRange {
  private static final int UNBOUNDED = Integer.MAX_VALUE - 1;

  private final String label;
  private final NodeRow node;

  /** The first and the last turn for which the slices exist. */
  int first;

  int last = UNBOUNDED;

  /** The last one where the window is large. */
  private int lastAtBest = UNBOUNDED;

  /** What swaps images as each turn starts, if anything does. */
  @Nullable Site swap;

  TurnRange(String label, NodeRow node) {
    this.label = label;
    this.node = node;
  }

  /** Keeps a slice's index within what its image has. */
  void fit(int offset, int count, int countAtBest) {
    first = Math.max(first, -offset);
    last = Math.min(last, count - 1 - offset);
    lastAtBest = Math.min(lastAtBest, countAtBest - 1 - offset);
  }

  int size() {
    return Math.max(0, last - first + 1);
  }

  /** How many turns to run, given what a repeat with a run-time count was asked for. */
  public int count(int asked) {
    if (node.turns != FrameTable.RUNTIME) {
      return node.turns == FrameTable.AUTO ? size() : Math.min(node.turns, size());
    }
    int most = lastAtBest - first + 1;
    if (asked < 0 || asked > most) {
      throw new IllegalArgumentException(
          label
              + " cannot run "
              + asked
              + " turns"
              + (asked < 0
                  ? "."
                  : ": its slices exist in " + most + ". Give their images more mips or layers."));
    }
    return Math.min(asked, size());
  }

  /** The turn that runs as number {@code i} of {@code count}. */
  public int turn(int i, int count) {
    return !node.descending ? first + i : (last == UNBOUNDED ? count - 1 : last) - i;
  }
}
