package dev.passwright.runtime.spirv;

/** How sure it is that an entry point does something. Each level includes those before it. */
public enum Reach {
  /** It is not in any function that the entry point calls. */
  NEVER,
  /** Vulkan's "statically used", which also holds where a constant condition skips it. */
  STATIC,
  /** No constant, and no specialization constant, rules it out. */
  POSSIBLE,
  /** Every run that is not discarded does it, whatever the values at run time. */
  CERTAIN;

  /** Whether this is {@code level} or surer. */
  public boolean is(Reach level) {
    return compareTo(level) >= 0;
  }

  Reach or(Reach other) {
    return is(other) ? this : other;
  }

  Reach and(Reach other) {
    return is(other) ? other : this;
  }
}
