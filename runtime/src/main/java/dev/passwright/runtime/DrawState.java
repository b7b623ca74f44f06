package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_FRONT_AND_BACK;
import static org.lwjgl.vulkan.VK10.nvkCmdBindDescriptorSets;
import static org.lwjgl.vulkan.VK10.nvkCmdBindVertexBuffers;
import static org.lwjgl.vulkan.VK10.nvkCmdClearAttachments;
import static org.lwjgl.vulkan.VK10.nvkCmdSetBlendConstants;
import static org.lwjgl.vulkan.VK10.vkCmdBindDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCmdBindIndexBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndexed;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndexedIndirect;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndirect;
import static org.lwjgl.vulkan.VK10.vkCmdPushConstants;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBias;
import static org.lwjgl.vulkan.VK10.vkCmdSetLineWidth;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilReference;

import dev.passwright.runtime.backend.Barriers;
import dev.passwright.runtime.backend.Encoder;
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
  private final Object compatibility;
  private final long scratch;

  /** The number of the input descriptor set, or -1 if the subpass has no input. */
  private final int inputSet;

  private final Barriers[] selfDependencies;
  private long layout;

  /** For generated code. */
  protected DrawState(Recorder recorder, int subpass) {
    this(recorder.recording, subpass);
  }

  DrawState(Recording recording, int index) {
    super(recording, index);
    Pass pass = recording.pass;
    compatibility = subpass.compatibility;
    scratch = recording.scratch;
    inputSet = subpass.bindings.isEmpty() ? -1 : pass.table.inputSet;
    // A barrier in a subpass has to fit within a single self-dependency.
    selfDependencies =
        pass.table.selfDependencies(subpass.row).stream()
            .map(
                row ->
                    Barriers.of(
                        pass.settled, List.of(row), recording.commandBuffer, recording.memory))
            .toArray(Barriers[]::new);
  }

  @Override
  public final S bind(Pipeline<X> pipeline) {
    VkCommandBuffer commands = live();
    if (pipeline.usableIn != compatibility) {
      throw unusable(pipeline);
    }
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline.handle);
    layout = pipeline.layout;
    if (secondary) {
      recording.pipelines.add(pipeline);
    }
    phase = BOUND;
    if (pipeline.fixed != viewports.lost) {
      viewports.bound(pipeline.fixed);
    }
    if (inputSet >= 0) {
      // Again for each pipeline: another layout, or a raw command, may have disturbed the set.
      Targets targets = recording.targets();
      targets.requireUsable();
      bindSet(commands, inputSet, targets.inputSets[index]);
    }
    return self();
  }

  @Override
  public final S draw(int vertexCount) {
    return draw(vertexCount, 1, 0, 0);
  }

  @Override
  public final S draw(int vertexCount, int instanceCount, int firstVertex, int firstInstance) {
    vkCmdDraw(bound(), vertexCount, instanceCount, firstVertex, firstInstance);
    return self();
  }

  @Override
  public final S drawIndexed(int indexCount) {
    return drawIndexed(indexCount, 1, 0, 0, 0);
  }

  @Override
  public final S drawIndexed(
      int indexCount, int instanceCount, int firstIndex, int vertexOffset, int firstInstance) {
    vkCmdDrawIndexed(bound(), indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
    return self();
  }

  @Override
  public final S drawIndirect(long buffer, long offset, int drawCount, int stride) {
    vkCmdDrawIndirect(bound(), buffer, offset, drawCount, stride);
    return self();
  }

  @Override
  public final S drawIndexedIndirect(long buffer, long offset, int drawCount, int stride) {
    vkCmdDrawIndexedIndirect(bound(), buffer, offset, drawCount, stride);
    return self();
  }

  @Override
  public final S bindDescriptorSet(int set, long handle) {
    VkCommandBuffer commands = bound();
    requireOwnSets(set, 1);
    bindSet(commands, set, handle);
    return self();
  }

  @Override
  public final S bindDescriptorSets(
      int firstSet, LongBuffer sets, @Nullable IntBuffer dynamicOffsets) {
    VkCommandBuffer commands = bound();
    requireOwnSets(firstSet, sets.remaining());
    requireData(sets);
    requireDirect(dynamicOffsets == null || dynamicOffsets.isDirect());
    vkCmdBindDescriptorSets(
        commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, firstSet, sets, dynamicOffsets);
    return self();
  }

  @Override
  public final S pushConstants(int stages, int offset, ByteBuffer values) {
    requireData(values);
    vkCmdPushConstants(bound(), layout, stages, offset, values);
    return self();
  }

  @Override
  public final S pushConstants(int stages, int offset, FloatBuffer values) {
    requireData(values);
    vkCmdPushConstants(bound(), layout, stages, offset, values);
    return self();
  }

  @Override
  public final S pushConstants(int stages, int offset, IntBuffer values) {
    requireData(values);
    vkCmdPushConstants(bound(), layout, stages, offset, values);
    return self();
  }

  @Override
  public final S bindVertexBuffer(int binding, long buffer, long offset) {
    memPutLong(scratch, buffer);
    memPutLong(scratch + Long.BYTES, offset);
    nvkCmdBindVertexBuffers(bound(), binding, 1, scratch, scratch + Long.BYTES);
    return self();
  }

  @Override
  public final S bindIndexBuffer(long buffer, long offset, int indexType) {
    vkCmdBindIndexBuffer(bound(), buffer, offset, indexType);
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
    vkCmdSetStencilReference(live(), VK_STENCIL_FACE_FRONT_AND_BACK, reference);
    return self();
  }

  @Override
  public final S depthBias(float constant, float clamp, float slope) {
    vkCmdSetDepthBias(live(), constant, clamp, slope);
    return self();
  }

  @Override
  public final S blendConstants(float red, float green, float blue, float alpha) {
    recording.clearValues.putFloats(scratch, red, green, blue, alpha);
    nvkCmdSetBlendConstants(live(), scratch);
    return self();
  }

  @Override
  public final S lineWidth(float width) {
    vkCmdSetLineWidth(live(), width);
    return self();
  }

  @Override
  public final VkCommandBuffer commandBuffer() {
    VkCommandBuffer commands = live();
    viewports.changed = true;
    return commands;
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
        scratch + VkClearAttachment.CLEARVALUE, row, red, green, blue, alpha);
    return fill(VK_IMAGE_ASPECT_COLOR_BIT, slotOf(location));
  }

  /** For generated code: clears aspects of the depth attachment over the render area. */
  protected final S fillAspects(int aspects, float depth, int stencil) {
    AttachmentRow row = requireNonNull(subpass.row.depth).row();
    recording.clearValues.putDepthStencil(
        scratch + VkClearAttachment.CLEARVALUE, row, depth, stencil);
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
    VkCommandBuffer commands = live();
    if (aspects != 0) {
      RenderArea area = recording.area();
      long rect = scratch + VkClearAttachment.SIZEOF;
      VkClearAttachment.naspectMask(scratch, aspects);
      VkClearAttachment.ncolorAttachment(scratch, slot);
      Encoder.putRect(rect + VkClearRect.RECT, area.x(), area.y(), area.width(), area.height());
      VkClearRect.nbaseArrayLayer(rect, 0);
      VkClearRect.nlayerCount(rect, recording.targets().layers());
      nvkCmdClearAttachments(commands, 1, scratch, 1, rect);
    }
    return self();
  }

  private VkCommandBuffer bound() {
    if (phase != BOUND) {
      throw stale();
    }
    return commandBuffer;
  }

  private void bindSet(VkCommandBuffer commands, int set, long handle) {
    memPutLong(scratch, handle);
    nvkCmdBindDescriptorSets(
        commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, set, 1, scratch, 0, 0);
  }

  private void requireOwnSets(int first, int count) {
    if (inputSet >= first && inputSet < first + count) {
      throw new IllegalArgumentException(
          subpass.row.label()
              + ": descriptor set "
              + inputSet
              + " holds the input attachments. Use another number, or declare another inputSet.");
    }
  }

  private void requireData(Buffer buffer) {
    requireDirect(buffer.isDirect());
    if (!buffer.hasRemaining()) {
      throw new IllegalArgumentException(
          subpass.row.label()
              + ": the buffer has nothing between its position and its limit. Call flip() after filling it.");
    }
  }

  private void requireDirect(boolean direct) {
    if (!direct) {
      throw new IllegalArgumentException(
          subpass.row.label()
              + ": Vulkan cannot read a heap buffer. Pass a direct one, such as a MemoryStack's.");
    }
  }

  private RuntimeException unusable(Pipeline<?> pipeline) {
    pipeline.requireOpen();
    return new IllegalArgumentException(
        subpass.row.label()
            + " of "
            + recording.pass.variant()
            + " cannot bind a pipeline made for "
            + pipeline.subpass.row.label()
            + " of "
            + pipeline.subpass.pass.variant()
            + ". Create one from this pass.");
  }

  @SuppressWarnings("unchecked") // Subclasses name themselves as S.
  private S self() {
    return (S) this;
  }
}
