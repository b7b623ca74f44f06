package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.pipeline.LayoutOptions;
import dev.passwright.runtime.pipeline.PipelineInfo;
import dev.passwright.runtime.shader.GraphicsState;
import dev.passwright.runtime.shader.InputRules;
import dev.passwright.runtime.shader.OutputRules;
import dev.passwright.runtime.shader.Program;
import dev.passwright.runtime.shader.ShaderCode;
import java.util.BitSet;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;

/** Creates pipelines and, where the user has none, their layouts. */
final class Pipelines {
  /**
   * What a builder knows beyond the create info.
   *
   * @param program the shaders, as far as their SPIR-V is at hand
   * @param createModules runs once the description has passed all checks
   * @param impliedBias whether depth bias is on only because it is dynamic
   */
  record Extras(
      LayoutOptions layout, Program program, Runnable createModules, boolean impliedBias) {
    /** For a description of the user's, whose stages may have their SPIR-V in {@code pNext}. */
    static Extras of(SubpassHandle<?> subpass, VkGraphicsPipelineCreateInfo info) {
      Program program =
          Program.of(
              info.stageCount() == 0 ? null : info.pStages(),
              stage ->
                  stage.module() == VK_NULL_HANDLE
                      ? ShaderCode.chainedTo(stage, subpass.step.name())
                      : null);
      return new Extras(
          subpass.pass.device.layoutOptions(subpass.step, subpass.inputSetLayout()),
          program,
          () -> {},
          false);
    }
  }

  private Pipelines() {}

  static <X> Pipeline<X> create(
      SubpassHandle<X> subpass, VkGraphicsPipelineCreateInfo given, long cache, Extras extras) {
    Pass pass = subpass.pass;
    VkDevice vk = pass.device.vk();
    String name = subpass.row.label();
    // Compiling is slow, so it happens outside the device's lock.
    Cleanup own = pass.cleanup.create(pass.table.name, Function.identity());
    try (MemoryStack stack = stackPush()) {
      GraphicsState state = GraphicsState.of(given, subpass.colorCount());
      BitSet unwritten = OutputRules.check(subpass.step, extras.program(), state);
      PipelineInfo info = new PipelineInfo(subpass.target(), given, unwritten, stack);
      InputRules.check(subpass.step, extras.program(), state, hasDefaultAttributes(pass.device));
      if (extras.impliedBias()) {
        info.implyBias();
      }
      PipelineLayout layout = extras.layout().resolve(extras.program(), given.layout(), own);
      extras.createModules().run();
      long[] handle = {0};
      try {
        int result =
            vkCreateGraphicsPipelines(vk, cache, info.withLayout(layout.handle), null, handle);
        Calls.check(result, "vkCreateGraphicsPipelines", name);
      } finally {
        java.lang.ref.Reference.reachabilityFence(info);
      }
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE, handle[0], name);
      return own.whileOpen(
          name,
          () -> {
            own.add(() -> vkDestroyPipeline(vk, handle[0], null));
            return new Pipeline<>(subpass, handle[0], layout, PipelineTraits.of(info), own);
          });
    } catch (RuntimeException | Error failure) {
      own.close();
      throw failure;
    }
  }

  private static boolean hasDefaultAttributes(RenderDevice device) {
    return device.facts.hasExtension("VK_KHR_maintenance9")
        || device.facts.hasExtension("VK_EXT_vertex_attribute_robustness");
  }
}
