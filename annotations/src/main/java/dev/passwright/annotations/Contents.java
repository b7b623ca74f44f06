package dev.passwright.annotations;

/** Where the commands of a subpass are recorded. */
public enum Contents {
  /** In the primary command buffer. */
  INLINE,
  /** In secondary command buffers, which the subpass executes. */
  SECONDARY
}
