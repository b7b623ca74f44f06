package dev.passwright.processor.plan.sync;

import dev.passwright.processor.model.Masks;

/**
 * An earlier access that a new one has to wait for.
 *
 * @param who who made the earlier access
 * @param src its stages, and the writes among its accesses
 * @param hazard what would go wrong otherwise
 */
public record Wait<W>(W who, Masks src, Hazard hazard) {
  /** Why two accesses have to be ordered. A layout transition counts as a write. */
  public enum Hazard {
    READ_AFTER_WRITE,
    WRITE_AFTER_WRITE,
    WRITE_AFTER_READ
  }
}
