package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.TypeRef;

/**
 * Whether and how often a step or group runs.
 *
 * @param turns as declared: a count, {@link #AUTO} or {@link #RUNTIME}
 */
public record Control(
    TypeRef owner, boolean skippable, boolean repeated, int turns, boolean descending) {
  /** Every turn for which the slices exist. */
  public static final int AUTO = 0;

  /** Given while recording. */
  public static final int RUNTIME = -1;
}
