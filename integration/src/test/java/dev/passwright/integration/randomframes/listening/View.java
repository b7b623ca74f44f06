package dev.passwright.integration.randomframes.listening;

import dev.passwright.integration.randomframes.judging.Resource;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.List;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/** A range of an image, as a view, a barrier or a transfer names it. */
record View(Resource image, int aspects, int mip, int mips, int layer, int layers) {
  static View of(Resource image, VkImageSubresourceRange range) {
    return new View(
        image,
        range.aspectMask(),
        range.baseMipLevel(),
        range.levelCount(),
        range.baseArrayLayer(),
        range.layerCount());
  }

  static View of(Resource image, VkImageSubresourceLayers range) {
    return new View(
        image, range.aspectMask(), range.mipLevel(), 1, range.baseArrayLayer(), range.layerCount());
  }

  List<Cell> cells() {
    return image.cells(aspects, mip, mips, layer, layers);
  }

  /** The cells of the layers that have a bit in {@code mask}, which counts from its first. */
  List<Cell> cells(int someAspects, int mask) {
    return image.cells(someAspects, mip, mips, layer, layers).stream()
        .filter(cell -> (mask >> (cell.layer() - layer) & 1) != 0)
        .toList();
  }
}
