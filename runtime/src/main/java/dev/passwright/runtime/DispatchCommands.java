package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.descriptor.PipelineLayout;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What can be recorded in compute step {@code X} with a pipeline bound. It cannot advance the
 * frame, so helper code can borrow it.
 *
 * <pre>{@code
 * c.bind(blur).pushConstants(0, radius).dispatchPixels();
 * }</pre>
 *
 * <p>The dispatches of one step are not ordered among themselves. One that reads what another wrote
 * belongs in a later step or turn.
 */
public final class DispatchCommands<X> {
  private final StepCommands step;
  private final Object compatibility;
  private final long scratch;

  /** The number of the step's descriptor set, or -1 if it has none. */
  private final int imageSet;

  private final long[] mostGroups = new long[3];
  private @Nullable ComputePipeline<X> pipeline;

  /** The run of the step's body in which {@link #pipeline} was bound. */
  private int boundIn = -1;

  DispatchCommands(StepCommands step, ComputeHandle<?> handle) {
    this.step = step;
    compatibility = handle.compatibility;
    scratch = step.runner.scratch;
    imageSet = handle.inputSetLayout() == VK_NULL_HANDLE ? -1 : handle.step.set();
    Arrays.setAll(
        mostGroups,
        axis -> Integer.toUnsignedLong(handle.device.facts.limits.maxComputeWorkGroupCount(axis)));
  }

  /** Binds another pipeline. */
  public DispatchCommands<X> bind(ComputePipeline<X> next) {
    CommandWriter writer = step.live();
    if (next.usableIn != compatibility) {
      next.requireOpen();
      throw step.refuse(
          "cannot bind a pipeline made for "
              + next.step.step.name()
              + " with other formats or descriptors. Create one from this frame");
    }
    writer.bindPipeline(VK_PIPELINE_BIND_POINT_COMPUTE, next.handle);
    if (pipeline != next) {
      pipeline = next;
    }
    boundIn = step.runner.worksBegun;
    if (imageSet >= 0) {
      bindSet(next.layout, imageSet, step.runner.variant().set);
    }
    return this;
  }

  /** Binds one of the user's descriptor sets. */
  public DispatchCommands<X> bindDescriptorSet(int set, long handle) {
    PipelineLayout layout = bound().layout;
    requireOwnSets(set, 1);
    layout.requireSets(set, 1, 0);
    if (handle == VK_NULL_HANDLE) {
      layout.requireOptionalSet(set);
    }
    bindSet(layout, set, handle);
    return this;
  }

  /** {@code vkCmdBindDescriptorSets}. */
  public DispatchCommands<X> bindDescriptorSets(
      int firstSet, LongBuffer sets, @Nullable IntBuffer dynamicOffsets) {
    PipelineLayout layout = bound().layout;
    requireOwnSets(firstSet, sets.remaining());
    step.requireData(sets);
    int offsets = dynamicOffsets == null ? 0 : dynamicOffsets.remaining();
    long offsetsAddress = 0;
    if (dynamicOffsets != null && offsets > 0) {
      step.requireData(dynamicOffsets);
      offsetsAddress = memAddress(dynamicOffsets);
    }
    layout.requireSets(firstSet, sets.remaining(), offsets);
    step.runner.writer.bindDescriptorSets(
        VK_PIPELINE_BIND_POINT_COMPUTE,
        layout.handle,
        firstSet,
        sets.remaining(),
        memAddress(sets),
        offsets,
        offsetsAddress);
    return this;
  }

  /** Pushes constants to the compute stage. */
  public DispatchCommands<X> pushConstants(int offset, ByteBuffer values) {
    return pushConstants(VK_SHADER_STAGE_COMPUTE_BIT, offset, values);
  }

  /** Pushes constants to the compute stage. */
  public DispatchCommands<X> pushConstants(int offset, FloatBuffer values) {
    return pushConstants(VK_SHADER_STAGE_COMPUTE_BIT, offset, values);
  }

  /** Pushes constants to the compute stage. */
  public DispatchCommands<X> pushConstants(int offset, IntBuffer values) {
    return pushConstants(VK_SHADER_STAGE_COMPUTE_BIT, offset, values);
  }

  /** {@code vkCmdPushConstants}, for a layout whose range has other stages too. */
  public DispatchCommands<X> pushConstants(int stages, int offset, ByteBuffer values) {
    step.requireData(values);
    return push(stages, offset, values.remaining(), memAddress(values));
  }

  /** {@code vkCmdPushConstants}, for a layout whose range has other stages too. */
  public DispatchCommands<X> pushConstants(int stages, int offset, FloatBuffer values) {
    step.requireData(values);
    return push(stages, offset, values.remaining() * Float.BYTES, memAddress(values));
  }

  /** {@code vkCmdPushConstants}, for a layout whose range has other stages too. */
  public DispatchCommands<X> pushConstants(int stages, int offset, IntBuffer values) {
    step.requireData(values);
    return push(stages, offset, values.remaining() * Integer.BYTES, memAddress(values));
  }

  /** {@code vkCmdDispatch}, in workgroups. */
  public DispatchCommands<X> dispatch(int groupsX, int groupsY, int groupsZ) {
    bound();
    if ((groupsX | groupsY | groupsZ) < 0
        || groupsX > mostGroups[0]
        || groupsY > mostGroups[1]
        || groupsZ > mostGroups[2]) {
      throw step.refuse(
          "cannot dispatch "
              + groupsX
              + "x"
              + groupsY
              + "x"
              + groupsZ
              + " workgroups: maxComputeWorkGroupCount is "
              + Arrays.toString(mostGroups));
    }
    step.runner.writer.dispatch(groupsX, groupsY, groupsZ);
    return this;
  }

  /**
   * Dispatches enough workgroups for one invocation in each pixel of the step's {@link
   * StepCommands#width width}, height and depth. The shader has to ignore those beyond the edge.
   */
  public DispatchCommands<X> dispatchPixels() {
    ComputePipeline<X> bound = bound();
    return dispatch(
        (step.width() - 1) / bound.localSizeX() + 1,
        (step.height() - 1) / bound.localSizeY() + 1,
        (step.depth() - 1) / bound.localSizeZ() + 1);
  }

  /** {@code vkCmdDispatchIndirect}. The step declares the buffer as {@code indirect}. */
  public DispatchCommands<X> dispatchIndirect(long buffer, long offset) {
    bound();
    if (buffer == VK_NULL_HANDLE || offset < 0 || (offset & 3) != 0) {
      throw step.refuse(
          "an indirect dispatch needs a buffer and an offset that is a multiple of 4");
    }
    step.runner.writer.dispatchIndirect(buffer, offset);
    return this;
  }

  /** The command buffer, for any other command that fits what the step declares. */
  public VkCommandBuffer commandBuffer() {
    return step.commandBuffer();
  }

  private ComputePipeline<X> bound() {
    step.live();
    if (boundIn != step.runner.worksBegun) {
      throw new IllegalStateException(
          step.label
              + " has no pipeline bound: these commands were kept from an earlier turn or frame. Bind one first.");
    }
    return requireNonNull(pipeline);
  }

  private DispatchCommands<X> push(int stages, int offset, int size, long values) {
    PipelineLayout layout = bound().layout;
    layout.requirePush(stages, offset, size);
    step.runner.writer.pushConstants(layout.handle, stages, offset, size, values);
    return this;
  }

  private void bindSet(PipelineLayout layout, int set, long handle) {
    memPutLong(scratch, handle);
    step.runner.writer.bindDescriptorSets(
        VK_PIPELINE_BIND_POINT_COMPUTE, layout.handle, set, 1, scratch, 0, 0);
  }

  private void requireOwnSets(int first, int count) {
    if (imageSet >= 0 && imageSet >= first && imageSet < first + count) {
      throw step.refuse(
          "descriptor set "
              + imageSet
              + " holds the step's images. Use another number, or declare another inputSet");
    }
  }
}
