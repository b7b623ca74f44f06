package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_COMPUTE_BIT;
import static org.lwjgl.vulkan.VK10.vkCreateComputePipelines;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.pipeline.LayoutOptions;
import dev.passwright.runtime.pipeline.ShaderStages;
import dev.passwright.runtime.shader.Program;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.ShaderStage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;

/**
 * A pipeline for a compute step. The shader is held against the step, and what the builder is not
 * told of the layout is derived from it.
 *
 * <pre>{@code
 * frame.blurCompute().pipeline().shader(spirv).specialize(0, radius).create();
 * }</pre>
 */
public final class ComputePipelineBuilder<S> {
  private final ComputeHandle<S> step;
  private final String name;
  private final ShaderStages shaders;
  private final LayoutOptions options;
  private final List<BiConsumer<VkComputePipelineCreateInfo, MemoryStack>> changes =
      new ArrayList<>();
  private long layout;
  private long cache;

  ComputePipelineBuilder(ComputeHandle<S> step) {
    this.step = step;
    this.name = step.step.name();
    this.shaders = new ShaderStages(name);
    this.options = step.device.layoutOptions(step.step, step.inputSetLayout());
  }

  /** The compute shader. The bytes are copied. */
  public ComputePipelineBuilder<S> shader(ByteBuffer spirv) {
    shaders.put(VK_SHADER_STAGE_COMPUTE_BIT, spirv);
    return this;
  }

  /** The entry point; by default the module's only one for compute, or else {@code main}. */
  public ComputePipelineBuilder<S> entryPoint(String name) {
    shaders.entryPoint(VK_SHADER_STAGE_COMPUTE_BIT, name);
    return this;
  }

  /** The value of an {@code int} or {@code uint} with this {@code constant_id}. */
  public ComputePipelineBuilder<S> specialize(int constantId, int value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** The value of a {@code float} with this {@code constant_id}. */
  public ComputePipelineBuilder<S> specialize(int constantId, float value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** The value of a {@code bool} with this {@code constant_id}. */
  public ComputePipelineBuilder<S> specialize(int constantId, boolean value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** The bytes of push constants, in place of those that the shader declares. */
  public ComputePipelineBuilder<S> pushConstants(int size) {
    options.pushConstants(VK_SHADER_STAGE_COMPUTE_BIT, size);
    return this;
  }

  /**
   * The user's descriptor set layouts, in place of derived ones. That of the step's images, if any,
   * is inserted as {@code inputSet}.
   */
  public ComputePipelineBuilder<S> setLayouts(long... layouts) {
    options.setLayouts(layouts);
    return this;
  }

  /** A {@code VkPipelineLayout} of the user's own, in place of set layouts and push constants. */
  public ComputePipelineBuilder<S> layout(long pipelineLayout) {
    layout = pipelineLayout;
    return this;
  }

  /** The {@code VkPipelineCache}. */
  public ComputePipelineBuilder<S> cache(long pipelineCache) {
    cache = pipelineCache;
    return this;
  }

  /** Changes anything else, just before the shader is checked against the step. */
  public ComputePipelineBuilder<S> customize(
      BiConsumer<VkComputePipelineCreateInfo, MemoryStack> change) {
    changes.add(change);
    return this;
  }

  /**
   * Creates the pipeline.
   *
   * @throws IllegalArgumentException if the shader does not fit the step or the layout
   * @throws UnsupportedPassException if it exceeds a limit of the device
   */
  public ComputePipeline<S> create() {
    if (shaders.isEmptyOrOnlyFragment()) {
      throw step.step.refuse("a pipeline needs a shader");
    }
    options.requireNoneBeside(layout);
    VkDevice vk = step.device.vk();
    // Compiling is slow, so it happens outside the device's lock.
    Cleanup own = step.owner.create(name, Function.identity());
    try (MemoryStack stack = stackPush();
        ShaderStages.Modules modules = shaders.describe(vk, stack)) {
      var info = VkComputePipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout);
      if (!changes.isEmpty()) {
        modules.create();
      }
      info.stage(modules.stages.get(0));
      changes.forEach(change -> change.accept(info.get(0), stack));
      Program program =
          modules.program(VkPipelineShaderStageCreateInfo.create(info.stage().address(), 1));
      EntryPoint shader = program.shader(ShaderStage.COMPUTE);
      List<Integer> localSize = shader == null ? List.of() : shader.localSize();
      requireSupport(localSize);
      PipelineLayout resolved = options.resolve(program, info.layout(), own);
      if (changes.isEmpty()) {
        modules.create();
        info.stage(modules.stages.get(0));
      }
      long[] handle = {0};
      int result = vkCreateComputePipelines(vk, cache, info.layout(resolved.handle), null, handle);
      Calls.check(result, "vkCreateComputePipelines", name);
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE, handle[0], name);
      return own.whileOpen(
          name,
          () -> {
            own.add(() -> vkDestroyPipeline(vk, handle[0], null));
            return new ComputePipeline<>(step, handle[0], resolved, localSize, own);
          });
    } catch (RuntimeException | Error failure) {
      own.close();
      throw failure;
    }
  }

  /** VUID-RuntimeSpirv-x-06429, -y-06430, -z-06431 and -x-06432. */
  private void requireSupport(List<Integer> localSize) {
    VkPhysicalDeviceLimits limits = step.device.facts.limits;
    long invocations = 1;
    for (int axis = 0; axis < localSize.size(); axis++) {
      long size = Integer.toUnsignedLong(localSize.get(axis));
      invocations *= size;
      requireLimit(
          localSize,
          size,
          "maxComputeWorkGroupSize[" + axis + "]",
          limits.maxComputeWorkGroupSize(axis));
    }
    requireLimit(
        localSize,
        invocations,
        "maxComputeWorkGroupInvocations",
        limits.maxComputeWorkGroupInvocations());
  }

  private void requireLimit(List<Integer> localSize, long value, String limit, int most) {
    if (value > Integer.toUnsignedLong(most)) {
      throw new UnsupportedPassException(
          name
              + ": the shader's local size is "
              + localSize
              + ", but "
              + limit
              + " is "
              + most
              + ".");
    }
  }
}
