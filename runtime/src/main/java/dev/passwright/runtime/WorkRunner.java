package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBounds;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Memory;
import dev.passwright.runtime.frame.DebugLabels;
import dev.passwright.runtime.frame.FrameClears;
import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.Script;
import dev.passwright.runtime.frame.WorkRow;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records what a frame puts around the user's commands: barriers, transfers, passes and labels. */
final class WorkRunner {
  static final int NO_STEP = -1;

  final CommandWriter writer;
  final FrameClears clears;

  /** Room for the arguments of any one command. */
  final long scratch;

  /** The position of the step whose body is running. */
  int bodyOf = NO_STEP;

  /** How many works were begun, so that a binding of an earlier one is known to be gone. */
  int worksBegun;

  private final Memory memory = new Memory();
  private final @Nullable FramePassRecorder[] passes;
  private final @Nullable DebugLabels labels;
  private final boolean skipsOpeningBarriers;
  private boolean labelOpen;

  /**
   * The targets of the open work. They are asked for the rest, so that a work stores no reference.
   */
  private @Nullable FrameTargets current;

  WorkRunner(DeviceFrame frame, VkCommandBuffer commandBuffer) {
    frame.requireOpen();
    if (commandBuffer.getDevice().address() != frame.device.vk().address()) {
      throw new IllegalArgumentException(frame + ": the command buffer belongs to another device.");
    }
    writer = frame.device.writer(commandBuffer);
    clears = new FrameClears(frame.settled, memory);
    scratch = memory.allocate(VkBufferImageCopy.SIZEOF);
    skipsOpeningBarriers = frame.device.facts.skipsOpeningBarriers;
    labels = DebugLabels.of(frame.device.vk(), frame.rows);
    passes = new FramePassRecorder[frame.rows.works().size()];
    for (WorkRow work : frame.rows.works()) {
      passes[work.index] = work.pass == null ? null : new FramePassRecorder(frame, work, writer);
    }
    // The table of a pass has the resolve target's value, not that of the image it stands for.
    frame.rows.images().stream()
        .filter(image -> frame.rows.actual(image) != image)
        .forEach(image -> clearChanged(image.index));
  }

  /** The script of the open work. */
  Script script() {
    return requireNonNull(current).playback.current();
  }

  /** The images and descriptors of the open work. */
  Variant variant() {
    return requireNonNull(current).variants[script().variant()];
  }

  /** The state of a subpass in its render pass. */
  SubpassState subpass(NodeRow step) {
    return requireNonNull(passes[requireNonNull(step.work).index]).state(step.place);
  }

  /** Readies the command buffer for a frame, or for the rest of one. */
  void start() {
    if (skipsOpeningBarriers) {
      // Any command will do. This state is nobody's, as that driver has no depth bounds test.
      vkCmdSetDepthBounds(writer.commandBuffer(), 0, 1);
    }
  }

  /** Records all that comes before the commands of a work's first step. */
  void begin(FrameTargets targets, WorkRow work, int outerTurn, int innerTurn) {
    Script next = targets.playback.enter(work, outerTurn, innerTurn);
    worksBegun++;
    if (current != targets) {
      current = targets;
    }
    if (labels != null) {
      labels.begin(writer.commandBuffer(), work);
      labelOpen = true;
    }
    next.play(writer, clears.address);
    FramePassRecorder pass = passes[work.index];
    if (pass != null) {
      pass.begin(next, requireNonNull(targets.variants[next.variant()].targets));
    }
  }

  /** Records what comes after the commands of the step at this place in its work. */
  void leave(WorkRow work, int place) {
    FramePassRecorder pass = passes[work.index];
    if (pass == null || pass.leave(place)) {
      closeLabel();
    }
  }

  /** Records the barrier behind the last step. */
  void handOver(FrameTargets targets, WorkRow end) {
    try {
      targets.playback.enter(end, 0, 0).play(writer, clears.address);
    } finally {
      // Native structs live as long as their owners, which the user may have dropped by now.
      java.lang.ref.Reference.reachabilityFence(targets);
      java.lang.ref.Reference.reachabilityFence(this);
    }
  }

  /** Passes an image's new clear value on to the passes that draw to it. */
  void clearChanged(int image) {
    for (FramePassRecorder pass : passes) {
      if (pass != null) {
        pass.setClear(image, clears.of(image));
      }
    }
  }

  /** Ends the open pass and label, so that the command buffer can still be ended. */
  void abandon() {
    for (FramePassRecorder pass : passes) {
      if (pass != null) {
        pass.abandon();
      }
    }
    closeLabel();
  }

  /** Forgets the open work, without a command. */
  void reset() {
    for (FramePassRecorder pass : passes) {
      if (pass != null) {
        pass.reset();
      }
    }
    labelOpen = false;
    bodyOf = NO_STEP;
  }

  private void closeLabel() {
    if (labelOpen) {
      requireNonNull(labels).end(writer.commandBuffer());
      labelOpen = false;
    }
  }
}
