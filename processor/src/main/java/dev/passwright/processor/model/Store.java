package dev.passwright.processor.model;

/** What becomes of an aspect. A plan never holds AUTO. */
public enum Store {
  AUTO,
  STORE,
  DONT_CARE,
  NONE
}
