package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.passwright.runtime.backend.Outputs;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.descriptor.SubpassBindings;
import dev.passwright.runtime.pipeline.SubpassTarget;
import dev.passwright.runtime.shader.PassSteps;
import dev.passwright.runtime.shader.Step;
import dev.passwright.runtime.table.SubpassRow;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;

/**
 * One subpass of a created pass: the source of its pipelines and secondary buffers.
 *
 * <pre>{@code
 * SubpassHandle<Deferred.Geometry> geometry = pass.geometrySubpass();
 * var built = geometry.pipeline().vertexShader(vertex).fragmentShader(fragment).create();
 * var described = geometry.createPipeline(graphicsPipelineCreateInfo);
 * }</pre>
 */
public final class SubpassHandle<X> {
  final Pass pass;
  final SubpassRow row;
  final Outputs outputs;

  /** The same object for subpasses whose pipelines and secondary buffers are interchangeable. */
  final Object compatibility;

  /** What its descriptor set holds. Without bindings it has no set. */
  final List<ImageBinding> bindings;

  /** The subpass as its shaders see it. */
  final Step step;

  private final long inputSetLayout;

  SubpassHandle(Pass pass, SubpassRow row) {
    this.pass = pass;
    this.row = row;
    this.outputs = pass.engine.outputs(row);
    this.compatibility = pass.device.intern(List.of(pass.compatibility, row.index));
    this.bindings =
        SubpassBindings.of(pass.settled, row, pass.bindings.getOrDefault(row.name, List.of()));
    this.step = PassSteps.of(pass.settled, row, bindings);
    this.inputSetLayout =
        bindings.isEmpty()
            ? VK_NULL_HANDLE
            : DescriptorSets.createLayout(pass.device.vk(), bindings, row.label(), pass.cleanup);
  }

  /** The subpass's number in its {@code VkRenderPass}. */
  public int index() {
    return row.index;
  }

  /** The {@code rasterizationSamples} of its pipelines. */
  public int samples() {
    return Math.max(1, outputs.samples());
  }

  /**
   * The number of its colour locations, holes included: how many blend states {@link
   * #createPipeline} takes. It is the same on every device and back end.
   */
  public int colorCount() {
    return row.colors.size();
  }

  /**
   * The formats of the colour attachments that its pipelines are created for. Under dynamic
   * rendering those are the slots of the whole rendering scope, so their number and order depend on
   * the back end and on the device's features. Size blend states by {@link #colorCount}.
   */
  public int[] colorFormats() {
    return outputs.colorFormatArray();
  }

  /** The depth format that its pipelines are created for, or {@code VK_FORMAT_UNDEFINED}. */
  public int depthFormat() {
    return outputs.depthFormat();
  }

  /** The stencil format that its pipelines are created for, or {@code VK_FORMAT_UNDEFINED}. */
  public int stencilFormat() {
    return outputs.stencilFormat();
  }

  /**
   * The {@code VkDescriptorSetLayout} of its inputs and bound textures, or {@code VK_NULL_HANDLE}
   * if it has none. A pipeline layout of the user's own must have it as the pass's {@code
   * inputSet}.
   */
  public long inputSetLayout() {
    pass.requireOpen();
    return inputSetLayout;
  }

  /**
   * GLSL that declares its outputs, inputs and bound textures, for a fragment shader to include.
   */
  public String glsl() {
    return row.glsl;
  }

  /** Starts a pipeline for the common case. */
  public PipelineBuilder<X> pipeline() {
    return new PipelineBuilder<>(this);
  }

  /** Like {@link #createPipeline(VkGraphicsPipelineCreateInfo, long)}, with no cache. */
  public Pipeline<X> createPipeline(VkGraphicsPipelineCreateInfo info) {
    return createPipeline(info, VK_NULL_HANDLE);
  }

  /**
   * Creates a pipeline from the user's {@code info}, which is not changed. What the subpass decides
   * is filled in where it is absent and refused where it is wrong: the render pass or formats, the
   * sample count, one blend state for each colour location, and depth and stencil writes. Any other
   * absent state gets the default of {@link PipelineBuilder}. A shader module cannot be read, so
   * give its SPIR-V to {@link Requirements#checkShaders}.
   */
  public Pipeline<X> createPipeline(VkGraphicsPipelineCreateInfo info, long pipelineCache) {
    return Pipelines.create(this, info, pipelineCache, Pipelines.Extras.of(this, info));
  }

  /**
   * Tags a pipeline that the user created for this subpass, with dynamic viewport and scissor.
   * Nothing of it can be checked. Both handles stay the user's.
   */
  public Pipeline<X> adopt(long pipeline, long layout) {
    if (pipeline == VK_NULL_HANDLE || layout == VK_NULL_HANDLE) {
      throw new IllegalArgumentException(
          row.label() + ": the pipeline or layout to adopt is VK_NULL_HANDLE.");
    }
    return pass.cleanup.create(
        pass.table.name,
        own ->
            new Pipeline<>(
                this,
                pipeline,
                PipelineLayout.foreign(layout, row.label()),
                PipelineTraits.UNKNOWN,
                own));
  }

  /** Wraps a command buffer of level {@code SECONDARY} for this subpass. It stays the user's. */
  public Secondary<X> secondary(VkCommandBuffer commandBuffer) {
    pass.requireOpen();
    if (!row.secondary) {
      throw new IllegalStateException(
          row.label() + " is recorded inline. Declare it with contents = SECONDARY.");
    }
    return new Secondary<>(this, commandBuffer);
  }

  SubpassTarget target() {
    pass.requireOpen();
    return new SubpassTarget(pass.device.vk(), pass.settled, pass.engine, row, outputs);
  }
}
