package dev.passwright.runtime.shader;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.ShaderStage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;

/**
 * The shaders of one pipeline.
 *
 * @param shaders those whose SPIR-V is at hand
 * @param stages the {@code VkShaderStageFlags} of all, with those that came as modules
 */
public record Program(List<EntryPoint> shaders, int stages) {
  /** Reads each of a pipeline's stages for which {@code codeOf} has the code. */
  public static Program of(
      VkPipelineShaderStageCreateInfo.@Nullable Buffer described,
      Function<VkPipelineShaderStageCreateInfo, @Nullable ShaderCode> codeOf) {
    List<EntryPoint> shaders = new ArrayList<>();
    int stages = 0;
    for (int i = 0; described != null && i < described.limit(); i++) {
      VkPipelineShaderStageCreateInfo info = described.get(i);
      ShaderStage stage = ShaderStage.of(info.stage());
      ShaderCode code = codeOf.apply(info);
      stages |= info.stage();
      if (stage != null && code != null) {
        shaders.add(code.read(stage, info));
      }
    }
    return new Program(shaders, stages);
  }

  /** The shader of a stage, if there is one and its SPIR-V is at hand. */
  public @Nullable EntryPoint shader(ShaderStage stage) {
    for (EntryPoint shader : shaders) {
      if (shader.stage() == stage) {
        return shader;
      }
    }
    return null;
  }

  boolean has(ShaderStage stage) {
    return (stages & stage.bit) != 0;
  }
}
