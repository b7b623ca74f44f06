package dev.passwright.runtime;

import static dev.passwright.runtime.Viewports.COUNTED;
import static dev.passwright.runtime.Viewports.SCISSOR;
import static dev.passwright.runtime.Viewports.VIEWPORT;

/**
 * Which forms of {@link Viewports} a pass sets as it begins, going by its pipelines. The last one
 * of its previous run may still be bound. If a command sets a state that this pipeline fixes,
 * binding it again need not undo that on drivers ahead of conformance version 1.3.8.
 */
final class ViewportForms {
  /** The forms that wait for the bind of a pipeline that takes them. */
  int deferred = COUNTED;

  private int fixedBySome;
  private int takenBySome;

  /** Notes a new pipeline, under the lock. */
  void add(int fixed) {
    fixedBySome |= fixed;
    takenBySome |= ~fixed;
    // While any pipeline takes the plain forms, a raw command ahead of its bind has to count.
    deferred = takesCounts() ? fixedBySome : fixedBySome & ~takenBySome;
  }

  /** The forms that have to be set by the time the raw command buffer is handed out. */
  int owedToRawCommands() {
    return takesCounts() ? 0 : VIEWPORT | SCISSOR;
  }

  private boolean takesCounts() {
    return (takenBySome & COUNTED) != 0;
  }
}
