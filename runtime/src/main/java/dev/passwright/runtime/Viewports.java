package dev.passwright.runtime;

import dev.passwright.runtime.backend.Encoder;
import dev.passwright.runtime.backend.Memory;
import org.lwjgl.system.JNI;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkViewport;

/** The viewport and scissor of one command buffer, set again only when something changed them. */
final class Viewports {
  static final int VIEWPORT = 1;
  static final int SCISSOR = 2;

  /** What the bound pipeline has overwritten, and a later dynamic one needs again. */
  int lost;

  /** Whether either may differ from the render area. */
  boolean changed;

  private final long commandBuffer;
  private final boolean multiview;
  private final long setViewport;
  private final long setScissor;
  private final VkViewport viewport;
  private final VkRect2D scissor;
  private final long viewportAddress;
  private final long scissorAddress;
  private RenderArea area = new RenderArea(0, 0, 1, 1);

  /** Whether the structs hold {@link #area}. */
  private boolean whole;

  Viewports(VkCommandBuffer commandBuffer, Memory memory, boolean multiview) {
    this.multiview = multiview;
    this.commandBuffer = commandBuffer.address();
    setViewport = commandBuffer.getCapabilities().vkCmdSetViewport;
    setScissor = commandBuffer.getCapabilities().vkCmdSetScissor;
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
    // Under multiview each new subpass leaves all state undefined.
    changed = multiview;
    resend();
  }

  /** Like {@link #reset}, where nothing has {@link #changed} since the last one. */
  void resend() {
    lost = 0;
    send(VIEWPORT | SCISSOR);
  }

  void setViewport(float x, float y, float width, float height) {
    viewport.set(x, y, width, height, 0, 1);
    touch(VIEWPORT);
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
    touch(SCISSOR);
  }

  /** Notes that a pipeline with {@code fixed} state was bound. */
  void bound(int fixed) {
    send(lost & ~fixed);
    lost = fixed;
  }

  private void touch(int which) {
    // Setting what the bound pipeline fixes is invalid, so that waits for the next dynamic one.
    send(which & ~lost);
    whole = false;
    changed = true;
  }

  private void send(int which) {
    if ((which & VIEWPORT) != 0) {
      JNI.callPPV(commandBuffer, 0, 1, viewportAddress, setViewport);
    }
    if ((which & SCISSOR) != 0) {
      JNI.callPPV(commandBuffer, 0, 1, scissorAddress, setScissor);
    }
  }

  private void putScissor(int x, int y, int width, int height) {
    Encoder.putRect(scissor.address(), x, y, width, height);
  }

  private static int clamp(long value, int least, int most) {
    return (int) Math.max(least, Math.min(most, value));
  }
}
