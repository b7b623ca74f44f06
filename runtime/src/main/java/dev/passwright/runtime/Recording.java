package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Memory;
import dev.passwright.runtime.image.ClearValues;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkCommandBuffer;

/** What the states of one command buffer share. Native structs live as long as this object. */
final class Recording {
  final Pass pass;
  final VkCommandBuffer commandBuffer;
  final CommandWriter writer;
  final Memory memory = new Memory();
  final Viewports viewports;
  final ClearValues clearValues;

  /** Room for the arguments of any one command. */
  final long scratch;

  /** The recorder whose states these are; null in a secondary buffer. */
  final @Nullable Recorder recorder;

  /** What a secondary buffer has bound. It is executed later, when one of these may be closed. */
  final List<Pipeline<?>> pipelines = new ArrayList<>();

  /** The state of the first subpass, or that of the secondary buffer. The others follow it. */
  @Nullable SubpassState first;

  /** The targets and area of the open pass, or of the last one. */
  @Nullable Targets targets;

  @Nullable RenderArea area;

  /** Whether the user may ever have set a depth bias through these states. */
  boolean biasGiven;

  Recording(Pass pass, CommandWriter writer, @Nullable Recorder recorder) {
    this.pass = pass;
    this.commandBuffer = writer.commandBuffer();
    this.recorder = recorder;
    this.writer = writer;
    viewports = new Viewports(pass, writer, memory);
    clearValues = new ClearValues(pass.table, pass.settled.formats());
    scratch = memory.allocate(VkClearAttachment.SIZEOF + VkClearRect.SIZEOF);
  }

  /** A writer for a command buffer of the pass's device. */
  static CommandWriter writer(Pass pass, VkCommandBuffer commandBuffer) {
    pass.requireOpen();
    if (commandBuffer.getDevice().address() != pass.device.vk().address()) {
      throw new IllegalArgumentException(
          pass.table.name + ": the command buffer belongs to another device.");
    }
    return pass.device.writer(commandBuffer);
  }

  Targets targets() {
    return requireNonNull(targets);
  }

  RenderArea area() {
    return requireNonNull(area);
  }

  /** The open state, if any. It is searched for, so that each step has less to store. */
  @Nullable SubpassState current() {
    SubpassState state = first;
    while (state != null && state.phase == SubpassState.STALE) {
      state = state.next;
    }
    return state;
  }

  /** Leaves the open state, if any, without a command. */
  void leave() {
    SubpassState current = current();
    if (current != null) {
      current.phase = SubpassState.STALE;
    }
  }
}
