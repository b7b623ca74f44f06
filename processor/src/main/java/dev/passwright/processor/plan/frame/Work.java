package dev.passwright.processor.plan.frame;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.frame.FrameStep;
import java.util.List;

/**
 * What runs between two barriers: a render pass of one or more steps, a compute step, a transfer,
 * or the end of the frame, which has no step.
 */
public final class Work {
  private final int index;
  private final List<FrameStep> steps;
  private final List<PlannedUse> uses;
  private final List<PlannedBuffer> buffers;

  Work(int index, List<FrameStep> steps, List<PlannedUse> uses, List<PlannedBuffer> buffers) {
    this.index = index;
    this.steps = List.copyOf(steps);
    this.uses = List.copyOf(uses);
    this.buffers = List.copyOf(buffers);
  }

  /** Its position in the frame. */
  public int index() {
    return index;
  }

  /** Its steps, in order. */
  public List<FrameStep> steps() {
    return steps;
  }

  /** What it does to images. */
  public List<PlannedUse> uses() {
    return uses;
  }

  /** What it does to buffers. */
  public List<PlannedBuffer> buffers() {
    return buffers;
  }

  /** Its name in messages and debuggers, such as {@code Geometry + Lighting}. */
  public String name() {
    return steps.isEmpty() ? "End" : steps.stream().map(FrameStep::name).collect(joining(" + "));
  }
}
