package dev.passwright.processor.model;

/** A pipeline stage. The graphics stages are in their logical order. */
public enum Stage {
  TOP_OF_PIPE,
  DRAW_INDIRECT,
  VERTEX_INPUT,
  VERTEX_SHADER,
  TESSELLATION_CONTROL_SHADER,
  TESSELLATION_EVALUATION_SHADER,
  GEOMETRY_SHADER,
  EARLY_FRAGMENT_TESTS,
  FRAGMENT_SHADER,
  LATE_FRAGMENT_TESTS,
  COLOR_ATTACHMENT_OUTPUT,
  COMPUTE_SHADER,
  TRANSFER,
  BOTTOM_OF_PIPE,
  HOST,
  ALL_GRAPHICS,
  ALL_COMMANDS;

  /** Whether this is one stage of a draw. */
  public boolean isGraphics() {
    return compareTo(DRAW_INDIRECT) >= 0 && compareTo(COLOR_ATTACHMENT_OUTPUT) <= 0;
  }

  /** Whether the stage works on pixels, so that a dependency on it can be by region. */
  public boolean isFramebufferSpace() {
    return isGraphics() && compareTo(EARLY_FRAGMENT_TESTS) >= 0;
  }

  /** Whether a subpass can be at this end of a dependency. */
  public boolean fitsSubpass() {
    return isGraphics() || this == TOP_OF_PIPE || this == BOTTOM_OF_PIPE || this == ALL_GRAPHICS;
  }
}
