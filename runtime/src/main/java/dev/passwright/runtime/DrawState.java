package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_BLEND_CONSTANTS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_LINE_WIDTH;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_FRONT_AND_BACK;

import dev.passwright.runtime.backend.Barriers;
import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Encoder;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.pipeline.DepthStencilStates;
import dev.passwright.runtime.table.AttachmentRow;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * The one implementation of {@link DrawCommands}, and the base of generated drawing states.
 *
 * @param <S> the generated state, which each command returns
 */
public abstract class DrawState<X, S extends DrawCommands<X>> extends DrawCommands<X> {
  /** A phase bit: since the last bind, a command has set a state that the pipeline fixes. */
  private static final int UNFIT = 32;

  /** A phase bit: since the last bind, the raw command buffer was handed out. */
  private static final int TRUSTED = 64;

  private final Object compatibility;
  private final long scratch;

  /** The number of the input descriptor set, or -1 if the subpass has no input. */
  private final int inputSet;

  private final Barriers[] selfDependencies;
  private final int vertexBindings;

  /** The pipeline that was bound last. It counts only while the phase is {@link #BOUND}. */
  private @Nullable Pipeline<?> pipeline;

  /** Its layout, which each push then reaches with one load less. */
  private @Nullable PipelineLayout layout;

  /** In the phase {@link #UNFIT}, the {@code VkDynamicState} that was set. */
  private int unfitState;

  /** For generated code. */
  protected DrawState(Recorder recorder, int subpass) {
    this(recorder.recording, subpass);
  }

  DrawState(Recording recording, int index) {
    super(recording, index);
    Pass pass = recording.pass;
    compatibility = subpass.compatibility;
    scratch = recording.scratch;
    vertexBindings = pass.device.facts.limits.maxVertexInputBindings();
    inputSet = subpass.bindings.isEmpty() ? -1 : pass.table.inputSet;
    // A barrier in a subpass has to fit within a single self-dependency.
    selfDependencies =
        pass.table.selfDependencies(subpass.row).stream()
            .map(row -> Barriers.of(pass.settled, List.of(row), writer, recording.memory))
            .toArray(Barriers[]::new);
  }

  @Override
  public final S bind(Pipeline<X> pipeline) {
    CommandWriter commands = live();
    if (pipeline.usableIn != compatibility) {
      throw Unfit.pipeline(subpass, pipeline);
    }
    commands.bindPipeline(VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline.handle);
    // Storing a reference runs the collector's barrier.
    if (this.pipeline != pipeline) {
      this.pipeline = pipeline;
      layout = pipeline.layout;
    }
    if (secondary) {
      recording.pipelines.add(pipeline);
    }
    phase = pipeline.phase;
    if (pipeline.fixed != viewports.lost) {
      viewports.bound(pipeline.fixed);
    }
    if (pipeline.traits.impliedBias() && !recording.biasGiven) {
      // The user did not ask for a bias, and Vulkan does not let a dynamic one stay unset.
      commands.setDepthBias(0, 0, 0);
    }
    if (inputSet >= 0) {
      // Again for each pipeline: another layout, or a raw command, may have disturbed the set.
      Targets targets = recording.targets();
      targets.requireUsable();
      bindSet(pipeline.layout, inputSet, targets.inputSets[index]);
    }
    return self();
  }

  @Override
  public final S draw(int vertexCount) {
    return draw(vertexCount, 1, 0, 0);
  }

  @Override
  public final S draw(int vertexCount, int instanceCount, int firstVertex, int firstInstance) {
    drawing(VERTICES).draw(vertexCount, instanceCount, firstVertex, firstInstance);
    return self();
  }

  @Override
  public final S drawIndexed(int indexCount) {
    return drawIndexed(indexCount, 1, 0, 0, 0);
  }

  @Override
  public final S drawIndexed(
      int indexCount, int instanceCount, int firstIndex, int vertexOffset, int firstInstance) {
    drawing(VERTICES)
        .drawIndexed(indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
    return self();
  }

  @Override
  public final S drawIndirect(long buffer, long offset, int drawCount, int stride) {
    drawing(VERTICES).drawIndirect(buffer, offset, drawCount, stride);
    return self();
  }

  @Override
  public final S drawIndexedIndirect(long buffer, long offset, int drawCount, int stride) {
    drawing(VERTICES).drawIndexedIndirect(buffer, offset, drawCount, stride);
    return self();
  }

  @Override
  public final S drawMeshTasks(int groupsX, int groupsY, int groupsZ) {
    drawing(MESHES).drawMeshTasks(groupsX, groupsY, groupsZ);
    return self();
  }

  @Override
  public final S drawMeshTasksIndirect(long buffer, long offset, int drawCount, int stride) {
    drawing(MESHES).drawMeshTasksIndirect(buffer, offset, drawCount, stride);
    return self();
  }

  @Override
  public final S bindDescriptorSet(int set, long handle) {
    PipelineLayout layout = boundLayout();
    requireOwnSets(set, 1);
    layout.requireSets(set, 1, 0);
    if (handle == VK_NULL_HANDLE) {
      layout.requireOptionalSet(set);
    }
    bindSet(layout, set, handle);
    return self();
  }

  @Override
  public final S bindDescriptorSets(
      int firstSet, LongBuffer sets, @Nullable IntBuffer dynamicOffsets) {
    PipelineLayout layout = boundLayout();
    requireOwnSets(firstSet, sets.remaining());
    requireData(sets);
    if (dynamicOffsets != null && !dynamicOffsets.isDirect()) {
      throw Unfit.buffer(subpass, dynamicOffsets);
    }
    int offsets = dynamicOffsets == null ? 0 : dynamicOffsets.remaining();
    layout.requireSets(firstSet, sets.remaining(), offsets);
    writer.bindDescriptorSets(
        VK_PIPELINE_BIND_POINT_GRAPHICS,
        layout.handle,
        firstSet,
        sets.remaining(),
        memAddress(sets),
        offsets,
        dynamicOffsets == null ? 0 : memAddress(dynamicOffsets));
    return self();
  }

  @Override
  public final S pushConstants(int stages, int offset, ByteBuffer values) {
    requireData(values);
    return push(stages, offset, values.remaining(), memAddress(values));
  }

  @Override
  public final S pushConstants(int stages, int offset, FloatBuffer values) {
    requireData(values);
    return push(stages, offset, values.remaining() * Float.BYTES, memAddress(values));
  }

  @Override
  public final S pushConstants(int stages, int offset, IntBuffer values) {
    requireData(values);
    return push(stages, offset, values.remaining() * Integer.BYTES, memAddress(values));
  }

  @Override
  public final S pushConstants(int offset, ByteBuffer values) {
    return pushConstants(boundLayout().stagesAt(offset), offset, values);
  }

  @Override
  public final S pushConstants(int offset, FloatBuffer values) {
    return pushConstants(boundLayout().stagesAt(offset), offset, values);
  }

  @Override
  public final S pushConstants(int offset, IntBuffer values) {
    return pushConstants(boundLayout().stagesAt(offset), offset, values);
  }

  @Override
  public final S bindVertexBuffer(int binding, long buffer, long offset) {
    memPutLong(scratch, buffer);
    memPutLong(scratch + Long.BYTES, offset);
    if ((phase & FIXED_STRIDES) != 0 && binding >= 0 && binding < vertexBindings) {
      writer.bindVertexBuffers(binding, 1, scratch, scratch + Long.BYTES);
    } else {
      bindWithStride(binding);
    }
    return self();
  }

  @Override
  public final S bindIndexBuffer(long buffer, long offset, int indexType) {
    bound();
    writer.bindIndexBuffer(buffer, offset, indexType);
    return self();
  }

  @Override
  public final S viewport(float x, float y, float width, float height) {
    live();
    viewports.setViewport(x, y, width, height);
    return self();
  }

  @Override
  public final S scissor(int x, int y, int width, int height) {
    live();
    viewports.setScissor(x, y, width, height);
    return self();
  }

  @Override
  public final S stencilReference(int reference) {
    setting(VK_DYNAMIC_STATE_STENCIL_REFERENCE)
        .setStencilReference(VK_STENCIL_FACE_FRONT_AND_BACK, reference);
    return self();
  }

  @Override
  public final S depthBias(float constant, float clamp, float slope) {
    setting(VK_DYNAMIC_STATE_DEPTH_BIAS).setDepthBias(constant, clamp, slope);
    recording.biasGiven = true;
    return self();
  }

  @Override
  public final S blendConstants(float red, float green, float blue, float alpha) {
    recording.clearValues.putFloats(scratch, red, green, blue, alpha);
    setting(VK_DYNAMIC_STATE_BLEND_CONSTANTS).setBlendConstants(scratch);
    return self();
  }

  @Override
  public final S lineWidth(float width) {
    setting(VK_DYNAMIC_STATE_LINE_WIDTH).setLineWidth(width);
    return self();
  }

  @Override
  public final VkCommandBuffer commandBuffer() {
    live();
    viewports.changed = true;
    recording.biasGiven = true;
    if ((phase & BOUND) != 0) {
      // The user may bind another pipeline with it, which commands might fit that do not fit this.
      phase |= TRUSTED;
    } else {
      viewports.handOver();
    }
    return writer.commandBuffer();
  }

  /** For generated code: records the subpass's dependencies on itself. */
  protected final S waitForOwnDraws() {
    live();
    for (Barriers barrier : selfDependencies) {
      barrier.record();
    }
    return self();
  }

  /** For generated code: clears a colour location over the render area. */
  protected final S fillFloats(int location, float red, float green, float blue, float alpha) {
    recording.clearValues.putFloats(
        scratch + VkClearAttachment.CLEARVALUE, red, green, blue, alpha);
    return fill(VK_IMAGE_ASPECT_COLOR_BIT, slotOf(location));
  }

  /** For generated code: clears an integer colour location over the render area. */
  protected final S fillInts(int location, int red, int green, int blue, int alpha) {
    AttachmentRow row = requireNonNull(subpass.row.colors.get(location)).row();
    recording.clearValues.putInts(
        scratch + VkClearAttachment.CLEARVALUE, row.index, red, green, blue, alpha);
    return fill(VK_IMAGE_ASPECT_COLOR_BIT, slotOf(location));
  }

  /** For generated code: clears aspects of the depth attachment over the render area. */
  protected final S fillAspects(int aspects, float depth, int stencil) {
    AttachmentRow row = requireNonNull(subpass.row.depth).row();
    recording.clearValues.putDepthStencil(
        scratch + VkClearAttachment.CLEARVALUE, row.index, depth, stencil);
    return fill(aspects & recording.pass.settled.aspects(row), 0);
  }

  private int slotOf(int location) {
    List<Integer> locations = subpass.outputs.locations();
    int slot = 0;
    while (locations.get(slot) != location) {
      slot++;
    }
    return slot;
  }

  private S fill(int aspects, int slot) {
    CommandWriter commands = live();
    if (aspects != 0) {
      RenderArea area = recording.area();
      long rect = scratch + VkClearAttachment.SIZEOF;
      VkClearAttachment.naspectMask(scratch, aspects);
      VkClearAttachment.ncolorAttachment(scratch, slot);
      Encoder.putRect(rect + VkClearRect.RECT, area.x(), area.y(), area.width(), area.height());
      VkClearRect.nbaseArrayLayer(rect, 0);
      VkClearRect.nlayerCount(rect, recording.targets().layers());
      commands.clearAttachments(1, scratch, 1, rect);
    }
    return self();
  }

  private Pipeline<?> bound() {
    if ((phase & BOUND) == 0) {
      throw stale();
    }
    return requireNonNull(pipeline);
  }

  private PipelineLayout boundLayout() {
    if ((phase & BOUND) == 0) {
      throw stale();
    }
    return requireNonNull(layout);
  }

  /** Readies a draw of {@link #VERTICES} or {@link #MESHES}. */
  private CommandWriter drawing(int kind) {
    if ((phase & kind) == 0) {
      prepareDraw(kind);
    }
    return writer;
  }

  private void prepareDraw(int kind) {
    PipelineTraits traits = bound().traits;
    if ((phase & TRUSTED) == 0) {
      if ((traits.draws() & kind) == 0) {
        throw Unfit.draw(subpass, kind == MESHES);
      }
      if ((phase & UNFIT) != 0) {
        throw Unfit.state(subpass, unfitState);
      }
    }
    DepthStencilStates.stop(traits.testsToStop(), writer);
  }

  /**
   * Readies a command that sets a dynamic state. If the bound pipeline fixes that state, the
   * command is legal only as long as another bind comes before the next draw
   * (VUID-vkCmdDraw-None-08608).
   */
  private CommandWriter setting(int state) {
    live();
    if ((phase & BOUND) != 0 && (bound().traits.fixedStates() >> state & 1) != 0) {
      phase = (phase & ~(VERTICES | MESHES)) | UNFIT;
      unfitState = state;
    }
    return writer;
  }

  private S push(int stages, int offset, int size, long values) {
    PipelineLayout layout = boundLayout();
    layout.requirePush(stages, offset, size);
    writer.pushConstants(layout.handle, stages, offset, size, values);
    return self();
  }

  private void bindSet(PipelineLayout layout, int set, long handle) {
    memPutLong(scratch, handle);
    writer.bindDescriptorSets(
        VK_PIPELINE_BIND_POINT_GRAPHICS, layout.handle, set, 1, scratch, 0, 0);
  }

  /**
   * Binds the buffer and offset in the scratch memory, with the stride that the pipeline declares.
   */
  private void bindWithStride(int binding) {
    int[] strides = bound().traits.strides();
    if (binding < 0 || Integer.compareUnsigned(binding, vertexBindings) >= 0) {
      throw Unfit.vertexBinding(subpass, binding, vertexBindings);
    }
    long offset = scratch + Long.BYTES;
    if (strides.length != 0) {
      long stride = offset + Long.BYTES;
      memPutLong(stride, binding < strides.length ? strides[binding] : 0);
      writer.bindVertexBuffers2(binding, 1, scratch, offset, 0, stride);
    } else {
      writer.bindVertexBuffers(binding, 1, scratch, offset);
    }
  }

  private void requireOwnSets(int first, int count) {
    if (inputSet >= first && inputSet < first + count) {
      throw Unfit.inputSet(subpass, inputSet);
    }
  }

  private void requireData(Buffer buffer) {
    if (!buffer.isDirect() || !buffer.hasRemaining()) {
      throw Unfit.buffer(subpass, buffer);
    }
  }

  @SuppressWarnings("unchecked") // Subclasses name themselves as S.
  private S self() {
    return (S) this;
  }
}
