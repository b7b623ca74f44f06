package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.backend.CommandWriter;
import org.jspecify.annotations.Nullable;

/**
 * The base of all states of a pass. A recorder has one for each subpass, live while that is open.
 */
public abstract class SubpassState {
  static final int STALE = 0;
  static final int LIVE = 1;

  /**
   * With {@link #LIVE}: a pipeline is bound. The bits that follow say what needs no closer look.
   */
  static final int BOUND = 2;

  static final int VERTICES = 4;
  static final int MESHES = 8;
  static final int FIXED_STRIDES = 16;

  final Recording recording;
  final CommandWriter writer;
  final Viewports viewports;
  final SubpassHandle<?> subpass;
  final int index;
  final boolean secondary;

  /** What the guard compares. A number, since storing a reference runs the collector's barrier. */
  int phase = STALE;

  /** The state of the next subpass, if there is one. */
  @Nullable SubpassState next;

  private final @Nullable Recorder recorder;

  SubpassState(Recording recording, int index) {
    this.recording = recording;
    this.writer = recording.writer;
    this.viewports = recording.viewports;
    this.recorder = recording.recorder;
    this.subpass = recording.pass.subpasses.get(index);
    this.index = index;
    this.secondary = subpass.row.secondary;
  }

  /** For generated code: moves on to the next subpass, and returns its state. */
  protected final SubpassState advance() {
    live();
    recording.targets().requireUsable();
    phase = STALE;
    requireNonNull(recorder).encoder.next(index + 1, requireNonNull(next).secondary);
    if (viewports.changed) {
      next.restoreViewports();
    }
    next.phase = LIVE;
    return next;
  }

  /** For generated code: ends the pass. */
  protected final void finish() {
    live();
    recording.targets().requireUsable();
    phase = STALE;
    requireNonNull(recorder).finish();
  }

  /** Starts this subpass with viewport and scissor on the render area, if it can set them. */
  final void restoreViewports() {
    if (!secondary) {
      viewports.reset();
    }
  }

  final CommandWriter live() {
    if (phase == STALE) {
      throw stale();
    }
    return writer;
  }

  final IllegalStateException stale() {
    SubpassState current = recording.current();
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
