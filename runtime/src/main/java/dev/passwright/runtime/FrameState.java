package dev.passwright.runtime;

import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.spi.CheckReturnValue;
import dev.passwright.runtime.spi.Step;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The base of all states of a declared frame. Each stands ahead of one step or group, and offers
 * that alone.
 *
 * @param <S> the generated state
 * @param <R> the generated recorder
 */
public abstract class FrameState<S extends FrameState<S, R>, R extends StepRecorder> {
  final StepRecorder recorder;
  final NodeRow node;

  /** The number of repeats around its step or group, its own included. */
  final int depth;

  /** What the body of its step gets, unless that has a generated type. */
  private final @Nullable StepCommands commands;

  /** For generated code. */
  @SuppressWarnings("this-escape") // The commands only read the fields above.
  protected FrameState(R recorder) {
    this.recorder = recorder;
    node = recorder.nextNode();
    depth = node.repeats().size();
    WorkRow work = node.work;
    if (work == null) {
      commands = null;
    } else if (work.pass != null) {
      commands = work.pass.subpasses.get(node.place).secondary ? new ExecuteCommands<>(this) : null;
    } else {
      commands = work.computes() ? new ComputeCommands<>(this) : new TransferCommands(this);
    }
  }

  /** The turn of the nearest repeated group that this state is in; 0 outside one. */
  public final int turn() {
    int around = node.isRepeated() ? depth - 1 : depth;
    return around == 0 ? 0 : recorder.turns[around - 1];
  }

  /**
   * Goes on with the frame in the command buffer of another recorder, which has clear values of its
   * own. Submit both buffers to one queue, in this order.
   *
   * @throws IllegalStateException inside a group or a render pass
   */
  @CheckReturnValue
  @Step(Step.Kind.MOVE)
  @SuppressWarnings("unchecked") // Recorders of one frame have the same states.
  public final S continueIn(R other) {
    return (S) recorder.moveTo(other, node);
  }

  /** For generated code: records an inline subpass, and returns the next state. */
  @SuppressWarnings("unchecked") // A type parameter would have javac infer it for each step.
  protected final FrameState<?, ?> runStep(
      boolean run, int turns, SubpassCommands<?> subpass, Consumer<?> body) {
    return recorder.step(this, run, turns, subpass, (Consumer<StepCommands>) body);
  }

  /** For generated code: records any other step that has a body, and returns the next state. */
  @SuppressWarnings("unchecked") // Generated code asks for the commands of its kind of step.
  protected final FrameState<?, ?> runStep(boolean run, int turns, Consumer<?> body) {
    return recorder.step(this, run, turns, commands, (Consumer<StepCommands>) body);
  }

  /** For generated code: records a transfer between images, and returns the next state. */
  protected final FrameState<?, ?> runTransfer(boolean run, int turns) {
    return recorder.step(this, run, turns, null, null);
  }

  /** For generated code: records a group, and returns the next state. */
  protected final <F> FrameState<?, ?> runGroup(
      boolean run, int turns, Function<? super F, ?> body) {
    return recorder.<F>group(this, run, turns, body);
  }

  /** For generated code: ends the frame. */
  protected final void finish() {
    recorder.finish(node);
  }
}
