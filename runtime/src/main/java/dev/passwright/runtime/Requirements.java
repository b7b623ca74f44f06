package dev.passwright.runtime;

import dev.passwright.runtime.backend.DeviceCheck;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.frame.FrameCheck;
import dev.passwright.runtime.frame.FrameRows;
import dev.passwright.runtime.shader.DevicelessCheck;
import dev.passwright.runtime.shader.FrameSteps;
import dev.passwright.runtime.shader.PassSteps;
import dev.passwright.runtime.table.PassTable;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/**
 * What a pass or a frame needs of a device and of its shaders, known before a device is created.
 *
 * <pre>{@code
 * Requirements needs = DeferredRenderPass.requirements();
 * boolean suits = needs.unmetBy(physicalDevice).isEmpty();
 * Set<Feature> toEnable = needs.features(Backend.DYNAMIC);
 * }</pre>
 */
public final class Requirements {
  private final List<PassTable> passes;
  private final @Nullable FrameRows frame;
  private final boolean descriptors;

  Requirements(PassTable table) {
    passes = List.of(table);
    frame = null;
    descriptors = true;
  }

  Requirements(FrameRows frame) {
    this(frame, true);
  }

  private Requirements(FrameRows frame, boolean descriptors) {
    passes = frame.works().stream().flatMap(work -> Stream.ofNullable(work.pass)).toList();
    this.frame = frame;
    this.descriptors = descriptors;
  }

  /**
   * The features to enable for {@code backend}. {@link Backend#AUTO} needs no more than {@link
   * Backend#RENDER_PASS}.
   *
   * @throws UnsupportedPassException if no device can run it on that back end
   */
  public Set<Feature> features(Backend backend) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (frame != null) {
      features.addAll(FrameCheck.features(frame, 1).keySet());
    }
    for (PassTable table : passes) {
      features.addAll(DeviceCheck.features(table, samples(table)).keySet());
      if (backend == Backend.DYNAMIC) {
        features.addAll(dynamicFeatures(table));
      }
    }
    return Collections.unmodifiableSet(features);
  }

  /**
   * One sentence for each feature, limit or format that {@code physical} lacks; none if it can run
   * the pass or frame. Formats and sample counts that come at run time are checked on creation.
   */
  public List<String> unmetBy(VkPhysicalDevice physical) {
    DeviceFacts facts = DeviceFacts.supportedBy(physical);
    return frame != null
        ? new FrameCheck(facts, frame, Map.of(), 1).problems()
        : new DeviceCheck(facts, passes.get(0), Map.of(), samples(passes.get(0))).problems();
  }

  /**
   * Holds the shaders of one pipeline against a step, as its pipeline builder would. It needs no
   * device, so it suits a unit test or a build. A format or sample count that comes at run time
   * fits any shader.
   *
   * <pre>{@code
   * DeferredRenderPass.requirements().checkShaders(Deferred.Lighting.class, vertex, fragment);
   * }</pre>
   *
   * @param spirv modules, each for the stages that it has entry points for
   * @return the colour locations that the fragment shader leaves unwritten. A pipeline that is not
   *     made from SPIR-V by the builder needs a {@code colorWriteMask} of 0 there.
   * @throws IllegalArgumentException if a shader does not fit
   */
  public List<Integer> checkShaders(Class<?> step, ByteBuffer... spirv) {
    return check(step, spirv).shaders();
  }

  /**
   * Like {@link #checkShaders(Class, ByteBuffer...)}, with the entry points, specialization, vertex
   * attributes and write masks of {@code pipeline}. No handle in a description is looked at.
   *
   * @param layout the description of the user's own layout, or null for a derived one
   */
  public List<Integer> checkShaders(
      Class<?> step,
      VkGraphicsPipelineCreateInfo pipeline,
      @Nullable VkPipelineLayoutCreateInfo layout,
      ByteBuffer... spirv) {
    return check(step, spirv).pipeline(pipeline, layout);
  }

  /**
   * Like {@link #checkShaders(Class, VkGraphicsPipelineCreateInfo, VkPipelineLayoutCreateInfo,
   * ByteBuffer...)}, for a compute step.
   */
  public void checkShaders(
      Class<?> step,
      VkComputePipelineCreateInfo pipeline,
      @Nullable VkPipelineLayoutCreateInfo layout,
      ByteBuffer spirv) {
    check(step, spirv).pipeline(pipeline, layout);
  }

  /**
   * The same needs, for a frame that is created {@link FrameBuilder#withoutDescriptors}: its
   * shaders find textures and storage images in the user's own sets, where they cannot be checked.
   */
  public Requirements withoutDescriptors() {
    return frame == null ? this : new Requirements(frame, false);
  }

  private DevicelessCheck check(Class<?> step, ByteBuffer... spirv) {
    return new DevicelessCheck(
        frame == null
            ? PassSteps.declared(passes.get(0), step)
            : FrameSteps.declared(frame, step, descriptors),
        spirv);
  }

  private static Set<Feature> dynamicFeatures(PassTable table) {
    if (table.plain.refusal == null) {
      return Set.of(Feature.DYNAMIC_RENDERING);
    }
    String refusal = table.localRead == null ? table.plain.refusal : table.localRead.refusal;
    if (refusal != null) {
      throw new UnsupportedPassException(
          table.name + " cannot use dynamic rendering: " + refusal + ".");
    }
    return Set.of(Feature.DYNAMIC_RENDERING, Feature.DYNAMIC_RENDERING_LOCAL_READ);
  }

  private static List<Integer> samples(PassTable table) {
    return table.attachments.stream().map(row -> Math.max(1, row.samples)).toList();
  }
}
