package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.MemoryUtil.memPutLong;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.BarrierRow;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier2;

/** One pipeline barrier command, through synchronization2 where that is enabled. */
public final class Barriers {
  private final CommandWriter writer;
  private final AttachmentRow[] images;
  private final int[] oldLayouts;
  private final int memoryCount;
  private final long memoryBarriers;
  private final long imageBarriers;
  private final int stride;
  private final int imageOffset;
  private final int rangeOffset;
  private final int oldLayoutOffset;
  private final int srcStages;
  private final int dstStages;
  private final int flags;

  /** The {@code VkDependencyInfo}; 0 without synchronization2. */
  private final long dependency;

  private Barriers(
      SettledPass settled, List<BarrierRow> rows, CommandWriter writer, Memory memory) {
    this.writer = writer;
    List<BarrierRow> imageRows = rows.stream().filter(row -> row.image != null).toList();
    List<BarrierRow> memoryRows = rows.stream().filter(row -> row.image == null).toList();
    images = imageRows.stream().map(row -> row.image).toArray(AttachmentRow[]::new);
    oldLayouts = imageRows.stream().mapToInt(row -> row.oldLayout).toArray();
    memoryCount = memoryRows.size();
    srcStages =
        rows.stream().mapToInt(row -> settled.stages(row.srcStages)).reduce(0, (a, b) -> a | b);
    dstStages =
        rows.stream().mapToInt(row -> settled.stages(row.dstStages)).reduce(0, (a, b) -> a | b);
    flags = rows.stream().mapToInt(row -> row.flags).reduce(-1, (a, b) -> a & b);

    boolean second = settled.facts().has(Feature.SYNCHRONIZATION_2);
    stride = second ? VkImageMemoryBarrier2.SIZEOF : VkImageMemoryBarrier.SIZEOF;
    imageOffset = second ? VkImageMemoryBarrier2.IMAGE : VkImageMemoryBarrier.IMAGE;
    rangeOffset =
        second ? VkImageMemoryBarrier2.SUBRESOURCERANGE : VkImageMemoryBarrier.SUBRESOURCERANGE;
    oldLayoutOffset = second ? VkImageMemoryBarrier2.OLDLAYOUT : VkImageMemoryBarrier.OLDLAYOUT;
    imageBarriers = memory.allocate(images.length * stride);
    memoryBarriers =
        memory.allocate(memoryCount * (second ? VkMemoryBarrier2.SIZEOF : VkMemoryBarrier.SIZEOF));
    if (second) {
      dependency = fillSecond(settled, imageRows, memoryRows, memory);
    } else {
      fillFirst(imageRows, memoryRows);
      dependency = 0;
    }
    for (int i = 0; i < images.length; i++) {
      VkImageSubresourceRange.create(imageBarriers + (long) i * stride + rangeOffset)
          .aspectMask(settled.aspects(images[i]))
          .levelCount(1);
    }
  }

  /** The command for {@code rows}, or null if there are none. */
  public static @Nullable Barriers of(
      SettledPass settled, List<BarrierRow> rows, CommandWriter writer, Memory memory) {
    return rows.isEmpty() ? null : new Barriers(settled, rows, writer, memory);
  }

  /** Aims the image barriers at other images. */
  public void setTargets(TargetHandles handles) {
    for (int i = 0; i < images.length; i++) {
      int index = images[i].index;
      long barrier = imageBarriers + (long) i * stride;
      memPutLong(barrier + imageOffset, handles.images[index]);
      VkImageSubresourceRange.nbaseMipLevel(barrier + rangeOffset, handles.levels[index]);
      VkImageSubresourceRange.nbaseArrayLayer(barrier + rangeOffset, handles.baseLayers[index]);
      VkImageSubresourceRange.nlayerCount(barrier + rangeOffset, handles.layerCounts[index]);
    }
  }

  /** Keeps the contents of these images, by index, where a barrier would discard them. */
  public void setLoaded(BitSet loaded) {
    for (int i = 0; i < images.length; i++) {
      if (oldLayouts[i] == VK_IMAGE_LAYOUT_UNDEFINED) {
        memPutInt(
            imageBarriers + (long) i * stride + oldLayoutOffset,
            loaded.get(images[i].index) ? images[i].loadedLayout : VK_IMAGE_LAYOUT_UNDEFINED);
      }
    }
  }

  /** Records the command. */
  public void record() {
    if (dependency != 0) {
      writer.pipelineBarrier2(dependency);
    } else {
      writer.pipelineBarrier(
          srcStages,
          dstStages,
          flags,
          memoryCount,
          memoryBarriers,
          0,
          0,
          images.length,
          imageBarriers);
    }
  }

  private void fillFirst(List<BarrierRow> imageRows, List<BarrierRow> memoryRows) {
    var imageBuffer = VkImageMemoryBarrier.create(imageBarriers, images.length);
    for (BarrierRow row : imageRows) {
      imageBuffer
          .get()
          .sType$Default()
          .srcAccessMask(row.srcAccess)
          .dstAccessMask(row.dstAccess)
          .oldLayout(row.oldLayout)
          .newLayout(row.newLayout)
          .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
          .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);
    }
    var memoryBuffer = VkMemoryBarrier.create(memoryBarriers, memoryCount);
    for (BarrierRow row : memoryRows) {
      memoryBuffer.get().sType$Default().srcAccessMask(row.srcAccess).dstAccessMask(row.dstAccess);
    }
  }

  private long fillSecond(
      SettledPass settled, List<BarrierRow> imageRows, List<BarrierRow> memoryRows, Memory memory) {
    var imageBuffer = VkImageMemoryBarrier2.create(imageBarriers, images.length);
    for (BarrierRow row : imageRows) {
      imageBuffer
          .get()
          .sType$Default()
          .srcStageMask(settled.stages(row.srcStages))
          .srcAccessMask(row.srcAccess)
          .dstStageMask(settled.stages(row.dstStages))
          .dstAccessMask(row.dstAccess)
          .oldLayout(row.oldLayout)
          .newLayout(row.newLayout)
          .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
          .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);
    }
    var memoryBuffer = VkMemoryBarrier2.create(memoryBarriers, memoryCount);
    for (BarrierRow row : memoryRows) {
      memoryBuffer
          .get()
          .sType$Default()
          .srcStageMask(settled.stages(row.srcStages))
          .srcAccessMask(row.srcAccess)
          .dstStageMask(settled.stages(row.dstStages))
          .dstAccessMask(row.dstAccess);
    }
    return VkDependencyInfo.create(memory.allocate(VkDependencyInfo.SIZEOF))
        .sType$Default()
        .dependencyFlags(flags)
        .pMemoryBarriers(memoryBuffer.flip())
        .pImageMemoryBarriers(imageBuffer.flip())
        .address();
  }
}
