package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memLengthUTF8;
import static org.lwjgl.system.MemoryUtil.memUTF8;

import dev.passwright.runtime.backend.Memory;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.EXTDebugUtils;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkDevice;

/** Names each work for debuggers and validation messages, where debug utils is on. */
public final class DebugLabels {
  private final Memory memory = new Memory();
  private final long[] labels;

  private DebugLabels(FrameRows rows) {
    labels = rows.works().stream().mapToLong(work -> label(rows.label(work.name()))).toArray();
  }

  /** The labels of a frame, or null if the device would not take them. */
  public static @Nullable DebugLabels of(VkDevice vk, FrameRows rows) {
    boolean on = vk.getPhysicalDevice().getInstance().getCapabilities().VK_EXT_debug_utils;
    return on ? new DebugLabels(rows) : null;
  }

  /** Opens the label of a work. */
  public void begin(VkCommandBuffer commandBuffer, WorkRow work) {
    EXTDebugUtils.nvkCmdBeginDebugUtilsLabelEXT(commandBuffer, labels[work.index]);
  }

  /** Closes it. */
  public void end(VkCommandBuffer commandBuffer) {
    EXTDebugUtils.vkCmdEndDebugUtilsLabelEXT(commandBuffer);
  }

  private long label(String name) {
    int length = memLengthUTF8(name, true);
    ByteBuffer text = memByteBuffer(memory.allocate(length), length);
    memUTF8(name, true, text);
    return VkDebugUtilsLabelEXT.create(memory.allocate(VkDebugUtilsLabelEXT.SIZEOF))
        .sType$Default()
        .pLabelName(text)
        .address();
  }
}
