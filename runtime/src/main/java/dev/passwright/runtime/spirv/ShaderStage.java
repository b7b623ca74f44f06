package dev.passwright.runtime.spirv;

import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_MESH_BIT_EXT;
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_TASK_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_GEOMETRY_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The stages of graphics and compute pipelines, in the order in which they run. */
public enum ShaderStage {
  VERTEX(VK_SHADER_STAGE_VERTEX_BIT, 0, 0),
  TESSELLATION_CONTROL(VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, 1, 1),
  TESSELLATION_EVALUATION(VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, 2, 2),
  GEOMETRY(VK_SHADER_STAGE_GEOMETRY_BIT, 3, 3),
  TASK(VK_SHADER_STAGE_TASK_BIT_EXT, 5364, 5267),
  MESH(VK_SHADER_STAGE_MESH_BIT_EXT, 5365, 5268),
  FRAGMENT(VK_SHADER_STAGE_FRAGMENT_BIT, 4, 4),
  COMPUTE(VK_SHADER_STAGE_COMPUTE_BIT, 5, 5);

  /** Its {@code VkShaderStageFlagBits}. */
  public final int bit;

  private final int model;
  private final int olderModel;

  ShaderStage(int bit, int model, int olderModel) {
    this.bit = bit;
    this.model = model;
    this.olderModel = olderModel;
  }

  /** The stage of a {@code VkShaderStageFlagBits}, if it is one of these. */
  public static @Nullable ShaderStage of(int bit) {
    for (ShaderStage stage : values()) {
      if (stage.bit == bit) {
        return stage;
      }
    }
    return null;
  }

  /** As messages name it, such as "fragment shader". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ') + " shader";
  }

  boolean runs(int executionModel) {
    return executionModel == model || executionModel == olderModel;
  }
}
