package dev.passwright.runtime;

import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.pipeline.LayoutOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compute pipeline that can be bound in step {@code S} alone. Threads may share it.
 *
 * <pre>{@code
 * ComputePipeline<Game.Cull> cull = frame.cullCompute().pipeline().shader(spirv).create();
 * long drawsLayout = cull.setLayout(0); // derived from the shader
 * int groups = (objects + cull.localSizeX() - 1) / cull.localSizeX();
 * }</pre>
 */
public final class ComputePipeline<S> implements AutoCloseable {
  final ComputeHandle<S> step;
  final long handle;
  final PipelineLayout layout;

  /** Its step's compatibility while it is open, so that one comparison checks both. */
  @Nullable Object usableIn;

  /** 0 where a size is not known. */
  private final int[] localSize;

  private final Cleanup cleanup;

  ComputePipeline(
      ComputeHandle<S> step,
      long handle,
      PipelineLayout layout,
      List<Integer> localSize,
      Cleanup cleanup) {
    this.step = step;
    this.handle = handle;
    this.layout = layout;
    this.localSize =
        localSize.isEmpty() ? new int[3] : localSize.stream().mapToInt(Integer::intValue).toArray();
    this.cleanup = cleanup;
    this.usableIn = step.compatibility;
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

  /** The {@code VkDescriptorSetLayout} of a set, as {@link Pipeline#setLayout} gives it. */
  public long setLayout(int set) {
    requireOpen();
    return LayoutOptions.setLayout(layout, set, step.step.name());
  }

  /** The shader's {@code local_size_x}, after specialization. */
  public int localSizeX() {
    return localSize(0);
  }

  /** The shader's {@code local_size_y}, after specialization. */
  public int localSizeY() {
    return localSize(1);
  }

  /** The shader's {@code local_size_z}, after specialization. */
  public int localSizeZ() {
    return localSize(2);
  }

  /** Destroys the pipeline and its layout, as far as they were created here. */
  @Override
  public void close() {
    cleanup.close();
  }

  void requireOpen() {
    if (cleanup.isClosed()) {
      cleanup.requireOpen("This pipeline of " + step.step.name());
    }
  }

  private int localSize(int axis) {
    if (localSize[axis] == 0) {
      throw new IllegalStateException(
          step.step.name()
              + ": the shader's local size is not known, as the shader came as a module or computes"
              + " the size in an unusual way. Count the workgroups yourself.");
    }
    return localSize[axis];
  }
}
