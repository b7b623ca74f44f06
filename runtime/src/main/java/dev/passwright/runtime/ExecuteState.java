package dev.passwright.runtime;

import static org.lwjgl.system.MemoryUtil.memPutAddress;

import dev.passwright.runtime.backend.CommandWriter;

/**
 * The base of generated states whose commands come from secondary buffers.
 *
 * @param <S> the generated state
 */
public abstract class ExecuteState<X, S extends ExecuteState<X, S>> extends SubpassState {
  /** For generated code. */
  protected ExecuteState(Recorder recorder, int subpass) {
    super(recorder.recording, subpass);
  }

  /** Executes a recorded secondary buffer. */
  @SuppressWarnings("unchecked") // Subclasses name themselves as S.
  public final S execute(Secondary<X> commands) {
    CommandWriter primary = live();
    memPutAddress(
        recording.scratch,
        commands.takeFor(subpass, recording.targets(), recording.area()).address());
    primary.executeCommands(1, recording.scratch);
    // A secondary buffer leaves all state undefined.
    viewports.changed = true;
    return (S) this;
  }
}
