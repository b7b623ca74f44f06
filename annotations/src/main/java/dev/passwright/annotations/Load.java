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
  NONE,
  /**
   * The clear value or what the image held before, as the recorder's {@code ...Load(boolean)} says
   * for each frame; at first the clear value. Pipelines and targets serve both. It needs {@code
   * before}, but a frame that clears takes the image in any layout.
   */
  CLEAR_OR_LOAD
}
