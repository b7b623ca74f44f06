package dev.passwright.runtime.backend;

import dev.passwright.runtime.table.AttachmentRow;
import java.util.BitSet;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkOffset2D;
import org.lwjgl.vulkan.VkRect2D;

/** Writes a pass's own commands into one command buffer, from structs that are filled once. */
public abstract class Encoder {
  /** Aims the structs at other images. */
  public abstract void setTargets(TargetHandles handles);

  /** Sets the render area. */
  public abstract void setArea(int x, int y, int width, int height);

  /** Copies the {@code VkClearValue} at {@code value}. */
  public abstract void setClear(AttachmentRow row, long value);

  /** Loads these attachments, by index, where the table leaves a choice; clears the others. */
  public abstract void setLoaded(BitSet loaded);

  /** Begins the first subpass. */
  public abstract void begin();

  /** Moves on to {@code subpass}. */
  public abstract void next(int subpass, boolean secondary);

  /** Ends the last subpass. */
  public abstract void end();

  /** Fills the {@code VkRect2D} at {@code rect}. */
  public static void putRect(long rect, int x, int y, int width, int height) {
    VkOffset2D.nx(rect + VkRect2D.OFFSET, x);
    VkOffset2D.ny(rect + VkRect2D.OFFSET, y);
    VkExtent2D.nwidth(rect + VkRect2D.EXTENT, width);
    VkExtent2D.nheight(rect + VkRect2D.EXTENT, height);
  }
}
