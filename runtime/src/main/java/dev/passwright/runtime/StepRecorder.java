package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.TurnRange;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.spi.Step;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What all generated recorders of declared frames offer.
 *
 * <pre>{@code
 * recorder.begin(targets, imageIndex)
 *     .recordShadows(c -> drawCasters(c.bind(caster), c.turn()))
 *     .recordScene(c -> drawWorld(c.bind(lit)))
 *     .recordTonemap(c -> c.bind(tonemap).draw(3))
 *     .end();
 * }</pre>
 *
 * <p>A recorder belongs to the thread of its command buffer, is reused from frame to frame,
 * allocates nothing while it records, and needs no closing.
 *
 * <p>A frame counts once it has ended. If a step throws, the frame is given up: histories and kept
 * images stay as the last frame left them, and the command buffer must be reset, not submitted.
 */
public abstract class StepRecorder {
  private static final int IDLE = -1;
  private static final int IN_STEP = -2;

  final DeviceFrame frame;
  final WorkRunner runner;

  /** The turns of the open repeats, from the outside in. */
  final int[] turns = new int[2];

  private final FrameState<?, ?>[] states;
  private int added;

  /** The state that is valid, {@link #IDLE} or {@link #IN_STEP}. */
  private int position = IDLE;

  /** The targets of the open frame, or of the last one that was ended. */
  private @Nullable FrameTargets targets;

  /** For generated code. */
  protected StepRecorder(DeviceFrame frame, VkCommandBuffer commandBuffer) {
    this.frame = frame;
    runner = new WorkRunner(frame, commandBuffer);
    states = new FrameState<?, ?>[frame.rows.nodes().size()];
  }

  /**
   * Gives up an open frame, as after a failed acquire, and makes its states stale. It records
   * nothing, so reset the command buffer too.
   */
  @Step(Step.Kind.RESET)
  public final void reset() {
    if (position != IDLE) {
      position = IDLE;
      targets = null;
      runner.reset();
    }
  }

  /**
   * Like {@link #reset}, and also takes back a frame that was ended but will not be submitted.
   *
   * @throws IllegalStateException if its targets have begun another frame since
   */
  @Step(Step.Kind.RESET)
  public final void discard() {
    FrameTargets ended = position == IDLE ? targets : null;
    reset();
    targets = null;
    if (ended != null && ended.recorder != this) {
      throw new IllegalStateException(
          frame
              + ": this frame cannot be discarded, since a later one was begun from what it leaves. Discard that one too, and call forgetHistory() on the targets.");
    } else if (ended != null) {
      ended.playback.undo();
    }
  }

  /** For generated code: registers the next state. */
  protected final void add(FrameState<?, ?> state) {
    states[added++] = state;
  }

  /** For generated code: begins a frame that has no choice of images. */
  protected final FrameState<?, ?> open(FrameTargets next) {
    if (next.sites.indices() > 1) {
      throw new IllegalArgumentException(
          frame
              + ": these targets have "
              + next.sites.indices()
              + " images to choose from. Give begin the index.");
    }
    return open(next, 0);
  }

  /** For generated code: begins a frame, and returns the first state. */
  protected final FrameState<?, ?> open(FrameTargets next, int imageIndex) {
    requireIdle();
    next.requireOpen();
    next.images.requireOpen();
    if (next.frame != frame) {
      throw new IllegalArgumentException(
          "These targets were created by another frame object of "
              + next.frame
              + ". Create them from the frame that records.");
    } else if (imageIndex < 0 || imageIndex >= next.sites.indices()) {
      throw new IllegalArgumentException(
          frame
              + ": there is no image "
              + imageIndex
              + ", as the targets were given "
              + next.sites.indices()
              + ". Give them all images of the swapchain.");
    }
    if (next.recorder != null && next.recorder.hasOpen(next)) {
      next.recorder.reset();
    }
    next.playback.begin(imageIndex);
    return resume(next, 0);
  }

  /** For generated code: sets a clear colour. */
  protected final void startWithFloats(int image, float red, float green, float blue, float alpha) {
    runner.clears.putFloats(image, red, green, blue, alpha);
    runner.clearChanged(image);
  }

  /** For generated code: sets an integer clear colour. */
  protected final void startWithInts(int image, int red, int green, int blue, int alpha) {
    runner.clears.putInts(image, red, green, blue, alpha);
    runner.clearChanged(image);
  }

  /** For generated code: sets the clear depth and stencil. */
  protected final void startWithAspects(int image, float depth, int stencil) {
    runner.clears.putDepthStencil(image, depth, stencil);
    runner.clearChanged(image);
  }

  /** What the state that is added next stands ahead of. */
  final NodeRow nextNode() {
    return frame.rows.nodes().get(added);
  }

  final boolean hasOpen(FrameTargets asked) {
    return position != IDLE && targets == asked;
  }

  /** Runs each turn of a step. A subpass that shares its pass with an earlier one stays empty. */
  final <C extends StepCommands> FrameState<?, ?> step(
      FrameState<?, ?> state,
      boolean run,
      int asked,
      @Nullable C commands,
      @Nullable Consumer<? super C> body) {
    NodeRow node = state.node;
    FrameTargets open = take(node);
    boolean done = false;
    try {
      open.requireOpen();
      if (!node.isRepeated()) {
        if (run || node.place > 0) {
          once(open, node, run ? commands : null, body);
        }
      } else if (run) {
        TurnRange range = open.sites.range(node);
        int count = range.count(asked);
        for (int i = 0; i < count; i++) {
          turns[state.depth - 1] = range.turn(i, count);
          open.playback.startTurn(range);
          once(open, node, commands, body);
        }
      }
      done = true;
    } finally {
      leave(done, node.next());
    }
    return states[node.next()];
  }

  /** Runs each turn of a group. */
  final <F> FrameState<?, ?> group(
      FrameState<?, ?> state, boolean run, int asked, Function<? super F, ?> body) {
    NodeRow node = state.node;
    FrameTargets open = take(node);
    @SuppressWarnings("unchecked") // Generated code pairs each group with its first state.
    F first = (F) states[node.position + 1];
    boolean done = false;
    try {
      TurnRange range = node.isRepeated() ? open.sites.range(node) : null;
      int count = !run ? 0 : range == null ? 1 : range.count(asked);
      for (int i = 0; i < count; i++) {
        if (range != null) {
          turns[state.depth - 1] = range.turn(i, count);
          open.playback.startTurn(range);
        }
        position = node.position + 1;
        Object unused = body.apply(first);
        if (position != node.next() - 1) {
          throw new IllegalStateException(
              frame.rows.label(node.name)
                  + ": the group's body returned, but "
                  + now()
                  + ". Record each of its steps, and return the last state.");
        }
      }
      done = true;
    } finally {
      leave(done, node.next());
    }
    return states[node.next()];
  }

  /** Hands the images over, and lets the frame count. */
  final void finish(NodeRow end) {
    FrameTargets open = take(end);
    boolean done = false;
    try {
      open.requireOpen();
      runner.handOver(open, requireNonNull(end.work));
      open.playback.end();
      done = true;
    } finally {
      leave(done, IDLE);
    }
  }

  /** Moves the open frame to the same state of another recorder. */
  final FrameState<?, ?> moveTo(StepRecorder other, NodeRow node) {
    requireAt(node);
    if (other.frame != frame) {
      throw new IllegalArgumentException(
          "That recorder belongs to another frame object of "
              + other.frame
              + ". Create both from one.");
    } else if (node.group != null || node.place > 0) {
      throw new IllegalStateException(
          frame.rows.label(node.name)
              + (node.group != null
                  ? " is inside the group " + node.group.name
                  : " shares a render pass with the step before it")
              + ", so the command buffer cannot change here.");
    } else if (other == this) {
      return states[node.position];
    }
    other.requireIdle();
    FrameTargets open = requireNonNull(targets);
    reset();
    return other.resume(open, node.position);
  }

  private <C extends StepCommands> void once(
      FrameTargets open, NodeRow step, @Nullable C commands, @Nullable Consumer<? super C> body) {
    WorkRow work = requireNonNull(step.work);
    if (step.place == 0) {
      runner.begin(open, work, turns[0], turns[1]);
    }
    if (commands != null) {
      runner.bodyOf = step.position;
      requireNonNull(body, "body").accept(commands);
      runner.bodyOf = WorkRunner.NO_STEP;
      if (position != IN_STEP) {
        throw new IllegalStateException(
            frame.rows.label(step.name)
                + ": the frame was given up inside this step. Reset the command buffer, and begin anew.");
      }
    }
    runner.leave(work, step.place);
  }

  private FrameState<?, ?> resume(FrameTargets open, int at) {
    // Storing a reference runs the collector's barrier, and most frames have the last one's.
    if (targets != open) {
      targets = open;
    }
    open.recorder = this;
    position = at;
    runner.start();
    return states[at];
  }

  private FrameTargets take(NodeRow node) {
    requireAt(node);
    position = IN_STEP;
    return requireNonNull(targets);
  }

  private void leave(boolean done, int next) {
    if (done) {
      position = next;
    } else if (position != IDLE) {
      runner.abandon();
      reset();
    }
  }

  private void requireAt(NodeRow node) {
    if (position != node.position) {
      throw new IllegalStateException(
          "This state of "
              + frame
              + " is stale: it stands ahead of "
              + node.name
              + ", but "
              + now()
              + ". Use the state that the last step returned.");
    }
  }

  private void requireIdle() {
    if (position != IDLE) {
      throw new IllegalStateException(
          frame
              + " is still open: "
              + now()
              + ". End it first, or give it up with reset() and reset the command buffer.");
    }
  }

  private String now() {
    return position == IDLE
        ? "no frame is open"
        : position == IN_STEP
            ? "a step is being recorded"
            : "the frame stands ahead of " + states[position].node.name;
  }
}
