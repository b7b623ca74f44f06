package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

/**
 * What the body of subpass {@code X} of a frame gets if its commands come from secondary buffers.
 *
 * <pre>{@code
 * labels.record(targets.forSecondary(Game.Hud.class), c -> c.bind(glyphs).draw(600));
 * ....recordHud(c -> c.execute(labels))
 * }</pre>
 */
public final class ExecuteCommands<X> extends StepCommands {
  private final FramePassRecorder.Executing<X> subpass;

  @SuppressWarnings("unchecked") // Generated code pairs each state with its subpass.
  ExecuteCommands(FrameState<?, ?> state) {
    super(state);
    subpass = (FramePassRecorder.Executing<X>) runner.subpass(state.node);
  }

  /** Executes a recorded secondary buffer. */
  public ExecuteCommands<X> execute(Secondary<X> commands) {
    subpass.execute(commands);
    return this;
  }

  /** The targets with which to record a secondary buffer for this turn and frame. */
  public Targets targets() {
    live();
    return requireNonNull(runner.variant().targets);
  }
}
