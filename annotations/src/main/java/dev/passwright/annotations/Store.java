package dev.passwright.annotations;

/** What becomes of an attachment after a pass last uses it. */
public enum Store {
  /**
   * {@link #NONE} if the pass only reads it; else {@link #STORE} with {@code after}; else {@link
   * #DONT_CARE}.
   */
  AUTO,
  /** It is written to the image. */
  STORE,
  /** It may be thrown away. */
  DONT_CARE,
  /** The image is not touched. A device without it stores instead. */
  NONE
}
