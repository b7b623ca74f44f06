package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * The base of all states of a pass. A recorder has one for each subpass, live while that is open.
 */
public abstract class SubpassState {
  final Recording recording;
  final SubpassHandle<?> subpass;
  final int index;
  final boolean secondary;

  /** The command buffer while this state is live. The guard is the check for null. */
  @Nullable VkCommandBuffer live;

  /** The command buffer while this state is live and has a pipeline bound. */
  @Nullable VkCommandBuffer bound;

  SubpassState(Recording recording, int index) {
    this.recording = recording;
    this.subpass = recording.pass.subpasses.get(index);
    this.index = index;
    this.secondary = subpass.row.secondary;
  }

  /** For generated code: moves on to the next subpass, and returns its state. */
  protected final SubpassState advance() {
    live();
    return requireNonNull(recording.recorder).advance(this);
  }

  /** For generated code: ends the pass. */
  protected final void finish() {
    live();
    requireNonNull(recording.recorder).finish(this);
  }

  final void enter() {
    live = recording.commandBuffer;
    recording.current = this;
  }

  final void leave() {
    live = null;
    bound = null;
  }

  final VkCommandBuffer live() {
    VkCommandBuffer commandBuffer = live;
    if (commandBuffer == null) {
      throw stale();
    }
    return commandBuffer;
  }

  final IllegalStateException stale() {
    SubpassState current = recording.current;
    String name = subpass.row.label();
    if (current == this) {
      return new IllegalStateException(
          name
              + " has no pipeline bound: this state was kept from an earlier recording. Bind one first.");
    }
    return new IllegalStateException(
        "This state of "
            + name
            + " is stale: "
            + (current == null
                ? "its recording has ended"
                : "the pass is now in " + current.subpass.row.name)
            + ". Use the state that the last step returned.");
  }
}
