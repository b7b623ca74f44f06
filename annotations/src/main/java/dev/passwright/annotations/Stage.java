package dev.passwright.annotations;

/** Vulkan's pipeline stages, without prefix and {@code _BIT}. */
public enum Stage {
  TOP_OF_PIPE,
  DRAW_INDIRECT,
  VERTEX_INPUT,
  /** Also the task and mesh shaders, on a device that has them enabled. */
  VERTEX_SHADER,
  TESSELLATION_CONTROL_SHADER,
  TESSELLATION_EVALUATION_SHADER,
  GEOMETRY_SHADER,
  FRAGMENT_SHADER,
  EARLY_FRAGMENT_TESTS,
  LATE_FRAGMENT_TESTS,
  COLOR_ATTACHMENT_OUTPUT,
  COMPUTE_SHADER,
  TRANSFER,
  BOTTOM_OF_PIPE,
  HOST,
  ALL_GRAPHICS,
  ALL_COMMANDS
}
