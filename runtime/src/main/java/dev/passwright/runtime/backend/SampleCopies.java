package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

import dev.passwright.runtime.table.AttachmentRow;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;

/** With one sample, copies what earlier passes drew into the resolve targets that stand for it. */
public final class SampleCopies {
  private final SettledPass settled;
  private final CommandWriter writer;
  private final Barriers barriers;
  private final AttachmentRow[] sources;
  private final long region;

  private SampleCopies(
      SettledPass settled, Barriers barriers, CommandWriter writer, Memory memory) {
    this.settled = settled;
    this.barriers = barriers;
    this.writer = writer;
    sources =
        settled.table().attachments.stream()
            .filter(row -> row.copied)
            .toArray(AttachmentRow[]::new);
    region = memory.allocate(VkImageCopy.SIZEOF);
    VkExtent3D.ndepth(region + VkImageCopy.EXTENT, 1);
  }

  /** The copies of a pass, or null if it has none. */
  public static @Nullable SampleCopies of(
      SettledPass settled, CommandWriter writer, Memory memory) {
    Barriers barriers = Barriers.of(settled, settled.table().beforeCopy, writer, memory);
    return barriers == null ? null : new SampleCopies(settled, barriers, writer, memory);
  }

  /** Records the copies of a render area. */
  public void record(TargetHandles handles, int x, int y, int width, int height) {
    barriers.setTargets(handles);
    barriers.record();
    setOffset(region + VkImageCopy.SRCOFFSET, x, y);
    setOffset(region + VkImageCopy.DSTOFFSET, x, y);
    VkExtent3D.nwidth(region + VkImageCopy.EXTENT, width);
    VkExtent3D.nheight(region + VkImageCopy.EXTENT, height);
    for (AttachmentRow source : sources) {
      AttachmentRow target = settled.table().actual(source);
      setLayers(region + VkImageCopy.SRCSUBRESOURCE, source, handles);
      setLayers(region + VkImageCopy.DSTSUBRESOURCE, target, handles);
      writer.copyImage(
          handles.images[source.index],
          VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
          handles.images[target.index],
          VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
          1,
          region);
    }
  }

  private static void setOffset(long offset, int x, int y) {
    VkOffset3D.nx(offset, x);
    VkOffset3D.ny(offset, y);
  }

  private void setLayers(long layers, AttachmentRow row, TargetHandles handles) {
    VkImageSubresourceLayers.naspectMask(layers, settled.aspects(row));
    VkImageSubresourceLayers.nmipLevel(layers, handles.levels[row.index]);
    VkImageSubresourceLayers.nbaseArrayLayer(layers, handles.baseLayers[row.index]);
    VkImageSubresourceLayers.nlayerCount(layers, handles.layerCounts[row.index]);
  }
}
