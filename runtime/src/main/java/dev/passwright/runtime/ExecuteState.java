package dev.passwright.runtime;

import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.vulkan.VK10.nvkCmdExecuteCommands;

import org.lwjgl.vulkan.VkCommandBuffer;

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
    VkCommandBuffer primary = live();
    memPutAddress(
        recording.scratch,
        commands.takeFor(subpass, recording.targets(), recording.area()).address());
    nvkCmdExecuteCommands(primary, 1, recording.scratch);
    // A secondary buffer leaves all state undefined.
    viewports.changed = true;
    return (S) this;
  }
}
