package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_INLINE;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.PassTable;
import java.util.BitSet;
import java.util.List;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;

/** Records begin, next and end of a render pass object. */
final class RenderPassEncoder extends Encoder {
  private final RenderPassEngine engine;
  private final CommandWriter writer;
  private final long info;
  private final long clears;
  private final int[] clearIndex;
  private final int firstContents;
  private final int emptySubpasses;

  RenderPassEncoder(
      SettledPass settled, RenderPassEngine engine, CommandWriter writer, Memory memory) {
    this.engine = engine;
    PassTable table = settled.table();
    emptySubpasses = settled.renderPassRows().subpasses().size() - table.subpasses.size();
    this.writer = writer;
    firstContents = contents(table.subpasses.get(0).secondary);
    // Clear values go by attachment number, so those of uncleared attachments are padding.
    List<AttachmentRow> attached = table.attached();
    clearIndex = new int[table.attachments.size()];
    int count = 0;
    for (int i = 0; i < attached.size(); i++) {
      AttachmentRow row = attached.get(i);
      clearIndex[row.index] = i;
      if (row.load == VK_ATTACHMENT_LOAD_OP_CLEAR
          || row.stencilLoad == VK_ATTACHMENT_LOAD_OP_CLEAR) {
        count = i + 1;
      }
    }
    clears = memory.allocate(attached.size() * VkClearValue.SIZEOF);
    info =
        VkRenderPassBeginInfo.create(memory.allocate(VkRenderPassBeginInfo.SIZEOF))
            .sType$Default()
            .renderPass(engine.renderPass())
            .pClearValues(count == 0 ? null : VkClearValue.create(clears, count))
            .clearValueCount(count)
            .address();
  }

  @Override
  public void setTargets(TargetHandles handles) {
    VkRenderPassBeginInfo.nframebuffer(info, handles.framebuffer);
  }

  @Override
  public void setArea(int x, int y, int width, int height) {
    putRect(info + VkRenderPassBeginInfo.RENDERAREA, x, y, width, height);
  }

  @Override
  public void setClear(AttachmentRow row, long value) {
    memCopy(
        value, clears + (long) clearIndex[row.index] * VkClearValue.SIZEOF, VkClearValue.SIZEOF);
  }

  @Override
  public void setLoaded(BitSet loaded) {
    VkRenderPassBeginInfo.nrenderPass(info, engine.renderPassLoading(loaded));
  }

  @Override
  public void begin() {
    writer.beginRenderPass(info, firstContents);
  }

  @Override
  public void next(int subpass, boolean secondary) {
    writer.nextSubpass(contents(secondary));
  }

  @Override
  public void end() {
    for (int i = 0; i < emptySubpasses; i++) {
      writer.nextSubpass(VK_SUBPASS_CONTENTS_INLINE);
    }
    writer.endRenderPass();
  }

  private static int contents(boolean secondary) {
    return secondary ? VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS : VK_SUBPASS_CONTENTS_INLINE;
  }
}
