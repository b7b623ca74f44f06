package dev.passwright.runtime;

import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.pipeline.LayoutOptions;
import org.jspecify.annotations.Nullable;

/**
 * A graphics pipeline that can be bound in subpass {@code X} alone. Threads may share it.
 *
 * <pre>{@code
 * Pipeline<Deferred.Lighting> light =
 *     pass.lightingSubpass().pipeline().vertexShader(vertex).fragmentShader(fragment).create();
 * recorder.begin(targets).nextLighting().bind(light).draw(3).end();
 * }</pre>
 */
public final class Pipeline<X> implements AutoCloseable {
  final SubpassHandle<X> subpass;
  final long handle;
  final PipelineLayout layout;
  final PipelineTraits traits;

  /** {@link PipelineTraits#fixedViewports}, which each bind reads. */
  final int fixed;

  /** The {@link SubpassState#phase} of a state that has just bound it. */
  final int phase;

  /** Its subpass's compatibility while it is open, so that one comparison checks both. */
  @Nullable Object usableIn;

  private final Cleanup cleanup;

  Pipeline(
      SubpassHandle<X> subpass,
      long handle,
      PipelineLayout layout,
      PipelineTraits traits,
      Cleanup cleanup) {
    this.subpass = subpass;
    this.handle = handle;
    this.layout = layout;
    this.traits = traits;
    this.fixed = traits.fixedViewports();
    this.phase =
        SubpassState.LIVE
            | SubpassState.BOUND
            | (traits.testsToStop() == 0 ? traits.draws() : 0)
            | (traits.strides().length == 0 ? SubpassState.FIXED_STRIDES : 0);
    subpass.pass.viewportForms.add(fixed);
    this.cleanup = cleanup;
    this.usableIn = subpass.compatibility;
    cleanup.add(() -> usableIn = null);
  }

  /** The {@code VkPipeline}. */
  public long handle() {
    requireOpen();
    return handle;
  }

  /** The {@code VkPipelineLayout}. */
  public long layout() {
    requireOpen();
    return layout.handle;
  }

  /**
   * The {@code VkDescriptorSetLayout} of a set, to allocate it with. A derived one is shared by all
   * pipelines whose shaders declare the same bindings there, and lasts as long as the device.
   *
   * @throws IllegalArgumentException if there is no such set, or the pipeline's layout is the
   *     user's
   */
  public long setLayout(int set) {
    requireOpen();
    return LayoutOptions.setLayout(layout, set, subpass.row.label());
  }

  /** Destroys the pipeline and its layout, as far as they were created here. */
  @Override
  public void close() {
    cleanup.close();
  }

  void requireOpen() {
    cleanup.requireOpen("This pipeline of " + subpass.row.label());
  }
}
