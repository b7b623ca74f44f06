package dev.passwright.runtime;

import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.shader.Step;
import java.util.List;
import java.util.Set;

/**
 * One compute step of a created frame: the source of its pipelines.
 *
 * <pre>{@code
 * ComputePipeline<Game.Taa> taa = frame.taaCompute().pipeline().shader(spirv).create();
 * }</pre>
 */
public final class ComputeHandle<S> {
  final RenderDevice device;

  /** Its name, the number of its descriptor set, and what that holds. */
  final Step step;

  /** The same object for steps whose pipelines are interchangeable. */
  final Object compatibility;

  /** Closes its pipelines. */
  final Cleanup owner;

  private final long inputSetLayout;
  private final String glsl;

  /**
   * For the frame.
   *
   * @param name as messages give it, such as {@code Game.Taa}
   * @param inputSetLayout the layout of the set with {@code bindings}; 0 if there are none
   */
  ComputeHandle(
      RenderDevice device,
      String name,
      int inputSet,
      long inputSetLayout,
      List<ImageBinding> bindings,
      String glsl,
      Object compatibility,
      Cleanup owner) {
    this.device = device;
    this.step = new Step(name, true, List.of(), inputSet, bindings, Set.of());
    this.inputSetLayout = inputSetLayout;
    this.glsl = glsl;
    this.compatibility = compatibility;
    this.owner = owner;
  }

  /**
   * The {@code VkDescriptorSetLayout} of its images, or {@code VK_NULL_HANDLE} if it has none. A
   * pipeline layout of the user's own must have it as the frame's {@code inputSet}.
   */
  public long inputSetLayout() {
    owner.requireOpen(step.name());
    return inputSetLayout;
  }

  /** GLSL that declares its images, for a compute shader to include. */
  public String glsl() {
    return glsl;
  }

  /** Starts a pipeline. */
  public ComputePipelineBuilder<S> pipeline() {
    return new ComputePipelineBuilder<>(this);
  }
}
