package dev.passwright.runtime;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.Encoder;
import dev.passwright.runtime.backend.Memory;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkViewport;

/** The viewport and scissor of one command buffer, set again only when something changed them. */
final class Viewports {
  static final int VIEWPORT = 1;
  static final int SCISSOR = 2;

  /** To Vulkan, the forms {@code WITH_COUNT} are other states, with other commands. */
  static final int COUNTED_VIEWPORT = 4;

  static final int COUNTED_SCISSOR = 8;
  static final int COUNTED = COUNTED_VIEWPORT | COUNTED_SCISSOR;

  /** The forms that were not set or that a pipeline has overwritten, and a later one may need. */
  int lost;

  /** Whether either may differ from the render area. */
  boolean changed;

  private final ViewportForms forms;
  private final CommandWriter writer;

  /**
   * Whether each inline subpass has to set them: under multiview a new subpass leaves all state
   * undefined, and a pass that starts with secondary buffers cannot set them as it begins.
   */
  private final boolean neverKept;

  private final VkViewport viewport;
  private final VkRect2D scissor;
  private final long viewportAddress;
  private final long scissorAddress;
  private RenderArea area = new RenderArea(0, 0, 1, 1);

  /** Whether the structs hold {@link #area}. */
  private boolean whole;

  Viewports(Pass pass, CommandWriter writer, Memory memory) {
    forms = pass.viewportForms;
    this.writer = writer;
    neverKept = pass.table.multiview() || pass.table.subpasses.get(0).secondary;
    viewportAddress = memory.allocate(VkViewport.SIZEOF);
    scissorAddress = memory.allocate(VkRect2D.SIZEOF);
    viewport = VkViewport.create(viewportAddress);
    scissor = VkRect2D.create(scissorAddress);
  }

  void setArea(RenderArea next) {
    area = next;
    whole = false;
  }

  /** Sets both to the render area. */
  void reset() {
    if (!whole) {
      viewport.set(area.x(), area.y(), area.width(), area.height(), 0, 1);
      putScissor(area.x(), area.y(), area.width(), area.height());
      whole = true;
    }
    changed = neverKept;
    resend();
  }

  /** Like {@link #reset}, where nothing has {@link #changed} since the last one. */
  void resend() {
    lost = forms.deferred;
    send(~lost);
  }

  void setViewport(float x, float y, float width, float height) {
    viewport.set(x, y, width, height, 0, 1);
    touch(VIEWPORT | COUNTED_VIEWPORT);
  }

  /** Vulkan leaves drawing outside the render area undefined, so the scissor is cut to it. */
  void setScissor(int x, int y, int width, int height) {
    int right = area.x() + area.width();
    int bottom = area.y() + area.height();
    int left = clamp(x, area.x(), right);
    int top = clamp(y, area.y(), bottom);
    putScissor(
        left,
        top,
        clamp((long) x + width, left, right) - left,
        clamp((long) y + height, top, bottom) - top);
    touch(SCISSOR | COUNTED_SCISSOR);
  }

  /** Notes that a pipeline with {@code fixed} state was bound. */
  void bound(int fixed) {
    send(lost & ~fixed);
    lost = fixed;
  }

  /** Sets what a pipeline of the user's own may expect, while none of the pass's is bound. */
  void handOver() {
    bound(lost & ~forms.owedToRawCommands());
  }

  private void touch(int which) {
    // Setting what the bound pipeline fixes is invalid, so that waits for the next dynamic one.
    send(which & ~lost);
    whole = false;
    changed = true;
  }

  private void send(int which) {
    if ((which & VIEWPORT) != 0) {
      writer.setViewport(0, 1, viewportAddress);
    }
    if ((which & SCISSOR) != 0) {
      writer.setScissor(0, 1, scissorAddress);
    }
    if ((which & COUNTED_VIEWPORT) != 0) {
      writer.setViewportWithCount(1, viewportAddress);
    }
    if ((which & COUNTED_SCISSOR) != 0) {
      writer.setScissorWithCount(1, scissorAddress);
    }
  }

  private void putScissor(int x, int y, int width, int height) {
    Encoder.putRect(scissor.address(), x, y, width, height);
  }

  private static int clamp(long value, int least, int most) {
    return (int) Math.max(least, Math.min(most, value));
  }
}
