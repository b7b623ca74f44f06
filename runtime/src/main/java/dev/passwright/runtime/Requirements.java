package dev.passwright.runtime;

import dev.passwright.runtime.backend.DeviceCheck;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.shader.DevicelessCheck;
import dev.passwright.runtime.shader.PassSteps;
import dev.passwright.runtime.table.PassTable;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/** What a pass needs of a device and of its shaders, known before a device is created. */
public final class Requirements {
  private final PassTable table;

  Requirements(PassTable table) {
    this.table = table;
  }

  /**
   * The features to enable for {@code backend}. {@link Backend#AUTO} needs no more than {@link
   * Backend#RENDER_PASS}.
   *
   * @throws UnsupportedPassException if no device can run the pass on that back end
   */
  public Set<Feature> features(Backend backend) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(DeviceCheck.features(table, samples()).keySet());
    if (backend == Backend.DYNAMIC) {
      features.add(Feature.DYNAMIC_RENDERING);
      if (table.plain.refusal != null) {
        String refusal = table.localRead == null ? table.plain.refusal : table.localRead.refusal;
        if (refusal != null) {
          throw new UnsupportedPassException(
              table.name + " cannot use dynamic rendering: " + refusal + ".");
        }
        features.add(Feature.DYNAMIC_RENDERING_LOCAL_READ);
      }
    }
    return Collections.unmodifiableSet(features);
  }

  /**
   * One sentence for each feature, limit or format that {@code physical} lacks; none if it can run
   * the pass. Formats and sample counts that come at run time are checked when the pass is created.
   */
  public List<String> unmetBy(VkPhysicalDevice physical) {
    return new DeviceCheck(DeviceFacts.supportedBy(physical), table, Map.of(), samples())
        .problems();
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

  private DevicelessCheck check(Class<?> step, ByteBuffer... spirv) {
    return new DevicelessCheck(PassSteps.declared(table, step), spirv);
  }

  private List<Integer> samples() {
    return table.attachments.stream().map(row -> Math.max(1, row.samples)).toList();
  }
}
