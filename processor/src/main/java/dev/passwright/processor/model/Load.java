package dev.passwright.processor.model;

/** What an aspect starts as. A plan never holds AUTO or CLEAR_OR_LOAD. */
public enum Load {
  AUTO,
  CLEAR,
  LOAD,
  DONT_CARE,
  NONE,

  /** Only as declared. It is planned as CLEAR; see {@link Attachment#mayLoad}. */
  CLEAR_OR_LOAD;

  /** Whether the operation replaces what the image held, which makes it a write. */
  public boolean discards() {
    return this == CLEAR || this == DONT_CARE;
  }
}
