package dev.passwright.runtime;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What can be recorded in subpass {@code X} with a pipeline bound. It cannot advance the pass, so
 * helper code can borrow it; a {@code DrawCommands<?>} serves any subpass.
 *
 * <pre>{@code
 * void draw(DrawCommands<?> commands) {
 *   commands.bindDescriptorSet(0, material).pushConstants(0, transform)
 *       .bindVertexBuffer(0, vertices, 0).draw(vertexCount);
 * }
 * }</pre>
 *
 * <p>A command that is known not to fit the bound pipeline or its layout throws, and records
 * nothing.
 */
// A class with one implementation, so that a helper for many subpasses still makes direct calls.
public abstract class DrawCommands<X> extends SubpassState implements Commands<X> {
  DrawCommands(Recording recording, int subpass) {
    super(recording, subpass);
  }

  /** Draws one instance. */
  public abstract DrawCommands<X> draw(int vertexCount);

  /** {@code vkCmdDraw}. */
  public abstract DrawCommands<X> draw(
      int vertexCount, int instanceCount, int firstVertex, int firstInstance);

  /** Draws one instance through the index buffer. */
  public abstract DrawCommands<X> drawIndexed(int indexCount);

  /** {@code vkCmdDrawIndexed}. */
  public abstract DrawCommands<X> drawIndexed(
      int indexCount, int instanceCount, int firstIndex, int vertexOffset, int firstInstance);

  /** {@code vkCmdDrawIndirect}. */
  public abstract DrawCommands<X> drawIndirect(long buffer, long offset, int drawCount, int stride);

  /** {@code vkCmdDrawIndexedIndirect}. */
  public abstract DrawCommands<X> drawIndexedIndirect(
      long buffer, long offset, int drawCount, int stride);

  /** {@code vkCmdDrawMeshTasksEXT}, for a pipeline with a mesh shader. */
  public abstract DrawCommands<X> drawMeshTasks(int groupsX, int groupsY, int groupsZ);

  /** {@code vkCmdDrawMeshTasksIndirectEXT}, for a pipeline with a mesh shader. */
  public abstract DrawCommands<X> drawMeshTasksIndirect(
      long buffer, long offset, int drawCount, int stride);

  /** Binds one of the user's descriptor sets, with the bound pipeline's layout. */
  public abstract DrawCommands<X> bindDescriptorSet(int set, long handle);

  /** Binds the remaining sets of a direct buffer, with the bound pipeline's layout. */
  public abstract DrawCommands<X> bindDescriptorSets(
      int firstSet, LongBuffer sets, @Nullable IntBuffer dynamicOffsets);

  /** Pushes the remaining bytes of a direct buffer, with the bound pipeline's layout. */
  public abstract DrawCommands<X> pushConstants(int stages, int offset, ByteBuffer values);

  /** Pushes the remaining floats of a direct buffer, with the bound pipeline's layout. */
  public abstract DrawCommands<X> pushConstants(int stages, int offset, FloatBuffer values);

  /** Pushes the remaining ints of a direct buffer, with the bound pipeline's layout. */
  public abstract DrawCommands<X> pushConstants(int stages, int offset, IntBuffer values);

  /** Pushes the remaining bytes to the stages that have {@code offset} in the pipeline's layout. */
  public abstract DrawCommands<X> pushConstants(int offset, ByteBuffer values);

  /**
   * Pushes the remaining floats to the stages that have {@code offset} in the pipeline's layout.
   */
  public abstract DrawCommands<X> pushConstants(int offset, FloatBuffer values);

  /** Pushes the remaining ints to the stages that have {@code offset} in the pipeline's layout. */
  public abstract DrawCommands<X> pushConstants(int offset, IntBuffer values);

  /**
   * Binds one vertex buffer. Where strides are dynamic, it sets the one that the pipeline declares.
   */
  public abstract DrawCommands<X> bindVertexBuffer(int binding, long buffer, long offset);

  /** {@code vkCmdBindIndexBuffer}. */
  public abstract DrawCommands<X> bindIndexBuffer(long buffer, long offset, int indexType);

  @Override
  public abstract DrawCommands<X> viewport(float x, float y, float width, float height);

  @Override
  public abstract DrawCommands<X> scissor(int x, int y, int width, int height);

  @Override
  public abstract DrawCommands<X> stencilReference(int reference);

  @Override
  public abstract DrawCommands<X> depthBias(float constant, float clamp, float slope);

  @Override
  public abstract DrawCommands<X> blendConstants(float red, float green, float blue, float alpha);

  @Override
  public abstract DrawCommands<X> lineWidth(float width);
}
