package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.vulkan.VK10.VK_REMAINING_ARRAY_LAYERS;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.runtime.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageMemoryBarrier2;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier2;

/** Collects barriers, and writes them to a script as one command. */
final class BarrierBatch {
  /** An image barrier, or with no image the one memory barrier. */
  private static final class Entry {
    long image;
    int aspects;
    int mip;
    int mips;
    int layer;
    int layers;
    int from;
    int to;
    int srcStages;
    int srcAccess;
    int dstStages;
    int dstAccess;

    boolean covers(long other, int level, int index) {
      return image == other
          && level >= mip
          && level < mip + mips
          && index >= layer
          && index < layer + layers;
    }

    boolean isLike(Entry other) {
      return image == other.image
          && from == other.from
          && to == other.to
          && srcStages == other.srcStages
          && srcAccess == other.srcAccess
          && dstStages == other.dstStages
          && dstAccess == other.dstAccess;
    }
  }

  private static final int USUAL_ENTRIES = 32;

  private final boolean second;
  private final int stagesBeforeFragments;
  private final List<Entry> entries = new ArrayList<>();
  private final Entry memory = new Entry();
  private int count;

  BarrierBatch(SettledFrame frame) {
    second = frame.facts().has(Feature.SYNCHRONIZATION_2);
    stagesBeforeFragments = frame.stagesBeforeFragments();
    Stream.generate(Entry::new).limit(USUAL_ENTRIES).forEach(entries::add);
  }

  /** Adds to the memory barrier. */
  void memory(int srcStages, int srcAccess, int dstStages, int dstAccess) {
    memory.srcStages |= srcStages;
    memory.srcAccess |= srcAccess;
    memory.dstStages |= dstStages;
    memory.dstAccess |= dstAccess;
  }

  /**
   * Brings one cell of a use into its layout, with a barrier if it needs one.
   *
   * @param keep whether any contents have to survive
   */
  void enter(SiteUse use, int level, int index, boolean keep) {
    long[] cells = use.cells();
    long cell = cells[use.cell(level, index)];
    int from = keep && (cell & TrackedImage.DEFINED) != 0 ? (int) cell : VK_IMAGE_LAYOUT_UNDEFINED;
    cells[use.cell(level, index)] = (cell & ~0xffffffffL) | TrackedImage.TOUCHED | use.exit;
    int mip = use.copy().mipLevel() + use.mip + level;
    int layer = use.copy().baseLayer() + use.layer + index;
    if ((from == use.entry && !use.row.always) || has(use.handle(), mip, layer)) {
      return;
    }
    if (count == entries.size()) {
      entries.add(new Entry());
    }
    Entry entry = entries.get(count++);
    entry.image = use.handle();
    entry.aspects = use.image.aspects;
    entry.mip = mip;
    entry.mips = 1;
    entry.layer = layer;
    // A count of 1 could mean one slice of a 3D image.
    entry.layers = use.image.shape.volume() ? VK_REMAINING_ARRAY_LAYERS : 1;
    entry.from = from;
    entry.to = use.entry;
    entry.srcStages = use.row.srcStages;
    entry.srcAccess = use.row.srcAccess;
    entry.dstStages = use.row.dstStages;
    entry.dstAccess = use.row.dstAccess;
    if ((cell & TrackedImage.TOUCHED) == 0 && use.image.neighbourStages != 0) {
      // An image barrier is about its own image alone, so the neighbours' writes need the other
      // kind.
      entry.srcStages |= use.image.neighbourStages;
      entry.srcAccess |= use.image.neighbourAccess;
      memory(
          use.image.neighbourStages, use.image.neighbourAccess, entry.dstStages, entry.dstAccess);
    }
    while (count > 1 && absorbs(entries.get(count - 2), entries.get(count - 1))) {
      count--;
    }
  }

  /** Writes what was collected, if anything, and starts anew. */
  void flush(Script script) {
    int memories = memory.dstStages == 0 ? 0 : 1;
    if (count + memories > 0 && second) {
      writeSecond(script, memories);
    } else if (count + memories > 0) {
      writeFirst(script, memories);
    }
    count = 0;
    memory.srcStages = 0;
    memory.srcAccess = 0;
    memory.dstStages = 0;
    memory.dstAccess = 0;
  }

  /** Two reads of one cell in a work have the same masks, so the first barrier serves both. */
  private boolean has(long image, int mip, int layer) {
    for (int i = 0; i < count; i++) {
      if (entries.get(i).covers(image, mip, layer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean absorbs(Entry first, Entry next) {
    if (first.isLike(next)
        && first.mip == next.mip
        && first.mips == next.mips
        && first.layer + first.layers == next.layer) {
      first.layers += next.layers;
      return true;
    } else if (first.isLike(next)
        && first.layer == next.layer
        && first.layers == next.layers
        && first.mip + first.mips == next.mip) {
      first.mips += next.mips;
      return true;
    }
    return false;
  }

  private int widen(int stages) {
    return (stages & VK_PIPELINE_STAGE_VERTEX_SHADER_BIT) == 0
        ? stages
        : stages | stagesBeforeFragments;
  }

  private void writeFirst(Script script, int memories) {
    long global = script.allocate(memories * VkMemoryBarrier.SIZEOF);
    if (memories > 0) {
      VkMemoryBarrier.nsType(global, VK_STRUCTURE_TYPE_MEMORY_BARRIER);
      VkMemoryBarrier.nsrcAccessMask(global, memory.srcAccess);
      VkMemoryBarrier.ndstAccessMask(global, memory.dstAccess);
    }
    int src = memory.srcStages;
    int dst = memory.dstStages;
    long images = script.allocate(count * VkImageMemoryBarrier.SIZEOF);
    for (int i = 0; i < count; i++) {
      Entry entry = entries.get(i);
      long at = images + (long) i * VkImageMemoryBarrier.SIZEOF;
      VkImageMemoryBarrier.nsType(at, VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER);
      VkImageMemoryBarrier.nsrcAccessMask(at, entry.srcAccess);
      VkImageMemoryBarrier.ndstAccessMask(at, entry.dstAccess);
      VkImageMemoryBarrier.noldLayout(at, entry.from);
      VkImageMemoryBarrier.nnewLayout(at, entry.to);
      VkImageMemoryBarrier.nsrcQueueFamilyIndex(at, VK_QUEUE_FAMILY_IGNORED);
      VkImageMemoryBarrier.ndstQueueFamilyIndex(at, VK_QUEUE_FAMILY_IGNORED);
      VkImageMemoryBarrier.nimage(at, entry.image);
      putRange(
          at + VkImageMemoryBarrier.SUBRESOURCERANGE,
          entry.aspects,
          entry.mip,
          entry.mips,
          entry.layer,
          entry.layers);
      src |= entry.srcStages;
      dst |= entry.dstStages;
    }
    long stages =
        (long) widen(src == 0 ? VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT : src) << 32 | widen(dst);
    script.add(Script.BARRIER, stages, memories, global, count, images);
  }

  private void writeSecond(Script script, int memories) {
    long global = script.allocate(memories * VkMemoryBarrier2.SIZEOF);
    if (memories > 0) {
      VkMemoryBarrier2.nsType(global, VK_STRUCTURE_TYPE_MEMORY_BARRIER_2);
      VkMemoryBarrier2.nsrcStageMask(global, widen(memory.srcStages));
      VkMemoryBarrier2.nsrcAccessMask(global, memory.srcAccess);
      VkMemoryBarrier2.ndstStageMask(global, widen(memory.dstStages));
      VkMemoryBarrier2.ndstAccessMask(global, memory.dstAccess);
    }
    long images = script.allocate(count * VkImageMemoryBarrier2.SIZEOF);
    for (int i = 0; i < count; i++) {
      Entry entry = entries.get(i);
      long at = images + (long) i * VkImageMemoryBarrier2.SIZEOF;
      VkImageMemoryBarrier2.nsType(at, VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2);
      VkImageMemoryBarrier2.nsrcStageMask(at, widen(entry.srcStages));
      VkImageMemoryBarrier2.nsrcAccessMask(at, entry.srcAccess);
      VkImageMemoryBarrier2.ndstStageMask(at, widen(entry.dstStages));
      VkImageMemoryBarrier2.ndstAccessMask(at, entry.dstAccess);
      VkImageMemoryBarrier2.noldLayout(at, entry.from);
      VkImageMemoryBarrier2.nnewLayout(at, entry.to);
      VkImageMemoryBarrier2.nsrcQueueFamilyIndex(at, VK_QUEUE_FAMILY_IGNORED);
      VkImageMemoryBarrier2.ndstQueueFamilyIndex(at, VK_QUEUE_FAMILY_IGNORED);
      VkImageMemoryBarrier2.nimage(at, entry.image);
      putRange(
          at + VkImageMemoryBarrier2.SUBRESOURCERANGE,
          entry.aspects,
          entry.mip,
          entry.mips,
          entry.layer,
          entry.layers);
    }
    long info = script.allocate(VkDependencyInfo.SIZEOF);
    VkDependencyInfo.nsType(info, VK_STRUCTURE_TYPE_DEPENDENCY_INFO);
    VkDependencyInfo.nmemoryBarrierCount(info, memories);
    memPutAddress(info + VkDependencyInfo.PMEMORYBARRIERS, global);
    VkDependencyInfo.nimageMemoryBarrierCount(info, count);
    memPutAddress(info + VkDependencyInfo.PIMAGEMEMORYBARRIERS, images);
    script.add(Script.BARRIER_2, info, 0, 0, 0, 0);
  }

  /** Fills a {@code VkImageSubresourceRange}. */
  static void putRange(long range, int aspects, int mip, int mips, int layer, int layers) {
    VkImageSubresourceRange.naspectMask(range, aspects);
    VkImageSubresourceRange.nbaseMipLevel(range, mip);
    VkImageSubresourceRange.nlevelCount(range, mips);
    VkImageSubresourceRange.nbaseArrayLayer(range, layer);
    VkImageSubresourceRange.nlayerCount(range, layers);
  }
}
