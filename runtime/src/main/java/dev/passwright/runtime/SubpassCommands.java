package dev.passwright.runtime;

import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What the body of subpass {@code X} of a frame gets. The generated subclass adds a way to clear
 * each attachment.
 *
 * <pre>{@code
 * .recordShadows(c -> c.bind(caster).pushConstants(0, cascades[c.turn()]).draw(vertices))
 * }</pre>
 */
public abstract class SubpassCommands<X> extends StepCommands implements Commands<X> {
  private final FramePassRecorder.Inline<X> draws;

  /** For generated code. */
  @SuppressWarnings("unchecked") // Generated code pairs each state with its subpass.
  protected SubpassCommands(FrameState<?, ?> state) {
    super(state);
    draws = (FramePassRecorder.Inline<X>) runner.subpass(state.node);
  }

  /** Binds a pipeline, and the step's inputs, textures and storage images with it. */
  @Override
  public final DrawCommands<X> bind(Pipeline<X> pipeline) {
    return draws.bind(pipeline);
  }

  @Override
  public final SubpassCommands<X> viewport(float x, float y, float width, float height) {
    draws.viewport(x, y, width, height);
    return this;
  }

  @Override
  public final SubpassCommands<X> scissor(int x, int y, int width, int height) {
    draws.scissor(x, y, width, height);
    return this;
  }

  @Override
  public final SubpassCommands<X> stencilReference(int reference) {
    draws.stencilReference(reference);
    return this;
  }

  @Override
  public final SubpassCommands<X> depthBias(float constant, float clamp, float slope) {
    draws.depthBias(constant, clamp, slope);
    return this;
  }

  @Override
  public final SubpassCommands<X> blendConstants(float red, float green, float blue, float alpha) {
    draws.blendConstants(red, green, blue, alpha);
    return this;
  }

  @Override
  public final SubpassCommands<X> lineWidth(float width) {
    draws.lineWidth(width);
    return this;
  }

  @Override
  public final VkCommandBuffer commandBuffer() {
    return draws.commandBuffer();
  }

  /** For generated code: records the subpass's dependencies on itself. */
  protected final void waitForOwnDraws() {
    draws.waitForOwnDraws();
  }

  /** For generated code: clears a colour location. */
  protected final void fillFloats(int location, float red, float green, float blue, float alpha) {
    draws.fillFloats(location, red, green, blue, alpha);
  }

  /** For generated code: clears an integer colour location. */
  protected final void fillInts(int location, int red, int green, int blue, int alpha) {
    draws.fillInts(location, red, green, blue, alpha);
  }

  /** For generated code: clears aspects of the depth attachment. */
  protected final void fillAspects(int aspects, float depth, int stencil) {
    draws.fillAspects(aspects, depth, stencil);
  }
}
