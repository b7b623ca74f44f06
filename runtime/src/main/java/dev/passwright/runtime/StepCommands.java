package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.frame.WorkRow;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * What the body of any step can ask. It is valid only while that body runs, and cannot advance the
 * frame.
 *
 * <pre>{@code
 * .recordTaa(c -> c.bind(c.wasWritten(Game.History.class) ? blend : copy).dispatchPixels())
 * }</pre>
 */
public abstract class StepCommands {
  final WorkRunner runner;
  final WorkRow work;

  /** The step's name in messages. */
  final String label;

  private final StepRecorder recorder;
  private final int position;
  private final int place;
  private final int depth;

  StepCommands(FrameState<?, ?> state) {
    recorder = state.recorder;
    runner = recorder.runner;
    work = requireNonNull(state.node.work);
    label = recorder.frame.rows.label(state.node.name);
    position = state.node.position;
    place = state.node.place;
    depth = state.depth;
  }

  /** The turn of the nearest repeat, which its slices have as {@code TURN}; 0 outside one. */
  public final int turn() {
    live();
    return depth == 0 ? 0 : recorder.turns[depth - 1];
  }

  /**
   * The turn of the outermost repeat, which its slices have as {@code OUTER_TURN}; 0 outside one.
   */
  public final int outerTurn() {
    live();
    return depth == 0 ? 0 : recorder.turns[0];
  }

  /**
   * The width in this turn of the step's attachments, or else of the first image that it writes, or
   * else reads. Without any image it is the width of the targets.
   */
  public final int width() {
    live();
    return runner.script().site.width();
  }

  /** The height that goes with {@link #width}. */
  public final int height() {
    live();
    return runner.script().site.height();
  }

  /** The depth that goes with {@link #width}: 1 unless that image is 3D. */
  public final int depth() {
    live();
    return runner.script().site.depth();
  }

  /**
   * Whether all of one of the step's images or slices was written before, by a step, an earlier
   * frame or its owner. If not, the step sees its {@code orElse} or its clear value.
   */
  public final boolean wasWritten(Class<?> part) {
    int use = use(part);
    return runner.script().findsWritten(use) || work.writesAhead(use, place);
  }

  /**
   * The first mip level, with its layers, that one of the step's images or slices has in this turn
   * and frame. It is for raw commands, which must use it as the step declares. Do not close it.
   */
  public final Image image(Class<?> part) {
    int use = use(part);
    return runner.variant().images[use];
  }

  /** The {@code VkImageView} of one of the step's textures or storage images. */
  public final long view(Class<?> part) {
    int use = use(part);
    long view = runner.variant().views[use];
    if (view == VK_NULL_HANDLE) {
      throw refuse(
          part.getSimpleName()
              + " is not a texture or storage image of this step. Take a view from image()");
    }
    return view;
  }

  /** The {@code VkImageLayout} of one of the step's textures, storage images or transfer images. */
  public final int layout(Class<?> part) {
    int use = use(part);
    int layout = work.shaderLayout(runner.script().site.use(use));
    if (layout == VK_IMAGE_LAYOUT_UNDEFINED) {
      throw refuse(
          part.getSimpleName()
              + " is an attachment of this step, whose layout is its render pass's concern");
    }
    return layout;
  }

  /** The command buffer, for any other command that fits what the step declares. */
  public VkCommandBuffer commandBuffer() {
    return live().commandBuffer();
  }

  final CommandWriter live() {
    if (runner.bodyOf != position) {
      throw new IllegalStateException(
          "These commands of "
              + label
              + " are stale: they are valid only while the step's body runs.");
    }
    return runner.writer;
  }

  final void requireData(java.nio.Buffer buffer) {
    if (!buffer.isDirect() || !buffer.hasRemaining()) {
      throw refuse(Unfit.problemOf(buffer));
    }
  }

  final IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(label + ": " + problem + ".");
  }

  private int use(Class<?> part) {
    live();
    int use = work.useOf(part);
    use = use >= 0 ? use : work.useOf(recorder.frame.rows.replacement(part));
    if (use < 0) {
      throw refuse(
          "the step does not use "
              + part.getSimpleName()
              + ". Name an image or slice as its annotation does");
    }
    return use;
  }
}
