package dev.passwright.annotations;

/** What an attachment holds when a pass first uses it. */
public enum Load {
  /**
   * {@link #LOAD} with {@code before}; else {@link #DONT_CARE} for a resolve target; else {@link
   * #CLEAR}.
   */
  AUTO,
  /** The clear value. */
  CLEAR,
  /** What the image held before. */
  LOAD,
  /** Anything: every pixel will be overwritten. */
  DONT_CARE,
  /** Anything, and the image is not touched. A device without it loads instead. */
  NONE
}
