package dev.passwright.processor.model;

/** What an aspect starts as. A plan never holds AUTO. */
public enum Load {
  AUTO,
  CLEAR,
  LOAD,
  DONT_CARE,
  NONE;

  /** Whether the operation replaces what the image held, which makes it a write. */
  public boolean discards() {
    return this == CLEAR || this == DONT_CARE;
  }
}
