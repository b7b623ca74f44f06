package dev.passwright.runtime;

import dev.passwright.runtime.lifetime.Cleanup;
import org.jspecify.annotations.Nullable;

/** A graphics pipeline that can be bound in subpass {@code X} alone. Threads may share it. */
public final class Pipeline<X> implements AutoCloseable {
  final SubpassHandle<X> subpass;
  final long handle;
  final long layout;

  /**
   * Which of {@link Viewports#VIEWPORT} and {@link Viewports#SCISSOR} it does not take dynamically.
   */
  final int fixed;

  /** Its subpass's compatibility while it is open, so that one comparison checks both. */
  @Nullable Object usableIn;

  private final Cleanup cleanup;

  Pipeline(SubpassHandle<X> subpass, long handle, long layout, int fixed, Cleanup cleanup) {
    this.subpass = subpass;
    this.handle = handle;
    this.layout = layout;
    this.fixed = fixed;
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
    return layout;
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
