package dev.passwright.processor.model;

/** What pipelines may do to depth or stencil. */
public enum AspectAccess {
  AUTO,
  WRITE,
  READ,
  NONE
}
