package dev.passwright.processor.model;

import java.util.Locale;

/** A part of an image. */
public enum Aspect {
  COLOR,
  DEPTH,
  STENCIL;

  /** The aspect in a sentence. */
  public String word() {
    return this == COLOR ? "colour" : name().toLowerCase(Locale.ROOT);
  }
}
