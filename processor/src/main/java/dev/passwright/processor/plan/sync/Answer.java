package dev.passwright.processor.plan.sync;

import dev.passwright.processor.model.Masks;
import java.util.List;

/**
 * What the tracker says to an access.
 *
 * @param next the state after the access, provided that all {@code waits} were honoured
 * @param waits what it waits for, on any of the paths that lead here
 * @param changesLayout whether the layout is another on any of those paths
 * @param waitsInSameLayout whether it would have to wait even if the layout were already right
 */
public record Answer<W>(
    ResourceState<W> next, List<Wait<W>> waits, boolean changesLayout, boolean waitsInSameLayout) {

  /** Whether any path needs a barrier. */
  public boolean needsBarrier() {
    return changesLayout || waitsInSameLayout;
  }

  /** The source masks of a barrier that serves every path; none if nothing came before. */
  public Masks src() {
    return waits.stream().map(Wait::src).reduce(Masks.NONE, Masks::plus);
  }
}
