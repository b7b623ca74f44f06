package dev.passwright.runtime;

import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What can be recorded in subpass {@code X} before a pipeline is bound. It cannot advance the pass,
 * so helper code can borrow it. Only generated code and the runtime implement it.
 *
 * <pre>{@code
 * void drawSky(Commands<Forward.Main> commands) {
 *   commands.scissor(0, 0, width, horizon).bind(sky).draw(3);
 * }
 * }</pre>
 *
 * <p>Viewport and scissor start each subpass as the render area. After setting another state that
 * the bound pipeline does not have dynamic, bind a pipeline before the next draw, which else
 * throws.
 */
public interface Commands<X> {
  /** Binds a pipeline, and the subpass's input attachments with it. */
  DrawCommands<X> bind(Pipeline<X> pipeline);

  /** Sets the viewport, with the depth range 0 to 1. */
  Commands<X> viewport(float x, float y, float width, float height);

  /** Sets the scissor, cut to the render area. */
  Commands<X> scissor(int x, int y, int width, int height);

  /** Sets the stencil reference of both faces, for pipelines that have it dynamic. */
  Commands<X> stencilReference(int reference);

  /** Sets the depth bias, for pipelines that have it dynamic. */
  Commands<X> depthBias(float constant, float clamp, float slope);

  /** Sets the blend constants, for pipelines that have them dynamic. */
  Commands<X> blendConstants(float red, float green, float blue, float alpha);

  /** Sets the line width, for pipelines that have it dynamic. */
  Commands<X> lineWidth(float width);

  /** The command buffer, for any other command that is legal in a subpass. */
  VkCommandBuffer commandBuffer();
}
