package dev.passwright.runtime.shader;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.ShaderStage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;

/** Holds SPIR-V against a step with no device, for pipelines that the user describes or creates. */
public final class DevicelessCheck {
  private final Step step;
  private final Map<ShaderStage, ShaderCode> code = new EnumMap<>(ShaderStage.class);

  /** Each module serves the stages that it has entry points for. */
  public DevicelessCheck(Step step, ByteBuffer... modules) {
    this.step = step;
    for (ByteBuffer spirv : modules) {
      ShaderCode module = new ShaderCode(step.name(), spirv);
      for (ShaderStage stage : ShaderStage.values()) {
        if (step.runs(stage) && !module.names(stage).isEmpty() && code.put(stage, module) != null) {
          throw step.refuse("two modules have a " + stage + ". Give the shaders of one pipeline");
        }
      }
      if (!code.containsValue(module)) {
        throw step.refuse(
            step.computes()
                ? "a module has no compute shader, but the step is a @Compute"
                : "a module has no shader for drawing, but the step is a @Subpass");
      }
    }
    if (code.isEmpty()) {
      throw step.refuse("there is no shader to check");
    }
  }

  /**
   * Checks the default entry points, and returns the colour locations that they leave unwritten.
   */
  public List<Integer> shaders() {
    List<EntryPoint> shaders = new ArrayList<>();
    // A fragment shader that was not given may yet be part of the pipeline.
    int stages = ShaderStage.FRAGMENT.bit;
    for (Map.Entry<ShaderStage, ShaderCode> given : code.entrySet()) {
      ShaderStage stage = given.getKey();
      shaders.add(given.getValue().read(stage, given.getValue().defaultName(stage), Map.of()));
      stages |= stage.bit;
    }
    return check(new Program(shaders, stages), GraphicsState.unknown(), null);
  }

  /** Checks the stages as a description names and specializes them, and its state with them. */
  public List<Integer> pipeline(
      VkGraphicsPipelineCreateInfo info, @Nullable VkPipelineLayoutCreateInfo layout) {
    return check(
        program(info.stageCount() == 0 ? null : info.pStages()),
        GraphicsState.of(info, step.colors().size()),
        layout);
  }

  /** Checks the stage as a description names and specializes it. */
  public void pipeline(
      VkComputePipelineCreateInfo info, @Nullable VkPipelineLayoutCreateInfo layout) {
    check(
        program(VkPipelineShaderStageCreateInfo.create(info.stage().address(), 1)),
        GraphicsState.unknown(),
        layout);
  }

  private Program program(VkPipelineShaderStageCreateInfo.@Nullable Buffer stages) {
    Program program = Program.of(stages, stage -> code.get(ShaderStage.of(stage.stage())));
    if (program.shaders().isEmpty()) {
      throw step.refuse(
          "the description has none of the stages that the SPIR-V is for. Fill in its stages");
    }
    return program;
  }

  private List<Integer> check(
      Program program, GraphicsState state, @Nullable VkPipelineLayoutCreateInfo layout) {
    InputRules.check(step, program, state, false);
    LayoutRules.check(
        step,
        program,
        layout == null
            ? new GivenLayout(GivenLayout.DERIVED, Map.of(), null)
            : GivenLayout.of(layout));
    return OutputRules.check(step, program, state).stream().boxed().toList();
  }
}
