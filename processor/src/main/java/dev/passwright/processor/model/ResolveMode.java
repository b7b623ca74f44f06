package dev.passwright.processor.model;

/** How samples are combined. */
public enum ResolveMode {
  AUTO,
  SAMPLE_ZERO,
  AVERAGE,
  MIN,
  MAX,
  NONE
}
