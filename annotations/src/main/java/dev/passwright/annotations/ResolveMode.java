package dev.passwright.annotations;

/** How the samples of a pixel become one value. */
public enum ResolveMode {
  /**
   * {@link #AVERAGE} for colour; {@link #SAMPLE_ZERO} for integers and depth. Stencil follows depth
   * where it can.
   */
  AUTO,
  /** The first sample. */
  SAMPLE_ZERO,
  /** The mean; not for stencil. */
  AVERAGE,
  /** The smallest. */
  MIN,
  /** The largest. */
  MAX,
  /** This aspect is not resolved. */
  NONE
}
