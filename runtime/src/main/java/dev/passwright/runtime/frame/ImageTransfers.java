package dev.passwright.runtime.frame;

import static org.lwjgl.vulkan.VK10.*;

import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkOffset3D;

/**
 * Writes clears, copies, blits and resolves to a script. Levels and layers count from a use's
 * first.
 */
final class ImageTransfers {
  private ImageTransfers() {}

  /** Whether getting one level to another takes a blit. */
  static boolean blits(SiteUse from, int fromLevel, SiteUse to, int level, boolean crop) {
    boolean sameSize =
        from.width(fromLevel) == to.width(level)
            && from.height(fromLevel) == to.height(level)
            && from.depth(fromLevel) == to.depth(level);
    return from.image.shape.samples() == 1
        && (from.image.shape.format() != to.image.shape.format() || !(crop || sameSize));
  }

  /** Sets levels and layers to the clear value of {@code valueOf}. */
  static void clear(
      Script script, SiteUse use, int level, int levels, int index, int layers, ImageRow valueOf) {
    long range = script.allocate(VkImageSubresourceRange.SIZEOF);
    BarrierBatch.putRange(
        range,
        use.image.aspects,
        use.copy().mipLevel() + use.mip + level,
        levels,
        use.copy().baseLayer() + use.layer + index,
        layers);
    script.add(
        use.image.aspects == VK_IMAGE_ASPECT_COLOR_BIT ? Script.CLEAR_COLOR : Script.CLEAR_DEPTH,
        valueOf.index,
        use.handle(),
        range,
        0,
        0);
  }

  /** Replaces layers of one level with those of another image. */
  static void copy(
      Script script,
      BarrierBatch batch,
      SiteUse from,
      SiteUse to,
      int level,
      int index,
      int layers,
      boolean crop) {
    int fromLevel = Math.min(level, from.mips - 1);
    boolean scales = !crop && from.image.shape.samples() == 1;
    int width = scales ? to.width(level) : Math.min(from.width(fromLevel), to.width(level));
    int height = scales ? to.height(level) : Math.min(from.height(fromLevel), to.height(level));
    if (width < to.width(level) || height < to.height(level)) {
      // A source that is too small, and is not to be scaled, leaves a margin.
      clear(script, to, level, 1, index, layers, to.image.row);
      batch.memory(
          VK_PIPELINE_STAGE_TRANSFER_BIT,
          VK_ACCESS_TRANSFER_WRITE_BIT,
          VK_PIPELINE_STAGE_TRANSFER_BIT,
          VK_ACCESS_TRANSFER_WRITE_BIT);
      batch.flush(script);
    }
    if (blits(from, fromLevel, to, level, crop)) {
      long region = script.allocate(VkImageBlit.SIZEOF);
      putLayers(region + VkImageBlit.SRCSUBRESOURCE, from, fromLevel, index, layers);
      putLayers(region + VkImageBlit.DSTSUBRESOURCE, to, level, index, layers);
      putCorner(
          region + VkImageBlit.SRCOFFSETS + VkOffset3D.SIZEOF,
          crop ? width : from.width(fromLevel),
          crop ? height : from.height(fromLevel),
          from.depth(fromLevel));
      putCorner(
          region + VkImageBlit.DSTOFFSETS + VkOffset3D.SIZEOF, width, height, to.depth(level));
      script.add(Script.BLIT, from.handle(), to.handle(), region, from.filter, 0);
      return;
    }
    // A VkImageResolve has the same members.
    long region = script.allocate(VkImageCopy.SIZEOF);
    putLayers(region + VkImageCopy.SRCSUBRESOURCE, from, fromLevel, index, layers);
    putLayers(region + VkImageCopy.DSTSUBRESOURCE, to, level, index, layers);
    putCorner(region + VkImageCopy.EXTENT, width, height, to.depth(level));
    boolean resolves = from.image.shape.samples() > to.image.shape.samples();
    script.add(resolves ? Script.RESOLVE : Script.COPY, from.handle(), to.handle(), region, 0, 0);
  }

  private static void putLayers(long at, SiteUse use, int level, int index, int layers) {
    VkImageSubresourceLayers.naspectMask(at, use.image.aspects);
    VkImageSubresourceLayers.nmipLevel(at, use.copy().mipLevel() + use.mip + level);
    VkImageSubresourceLayers.nbaseArrayLayer(at, use.copy().baseLayer() + use.layer + index);
    VkImageSubresourceLayers.nlayerCount(at, layers);
  }

  /** Fills a {@code VkOffset3D} or a {@code VkExtent3D}. */
  private static void putCorner(long at, int width, int height, int depth) {
    VkOffset3D.nx(at, width);
    VkOffset3D.ny(at, height);
    VkOffset3D.nz(at, depth);
  }
}
