package dev.passwright.runtime;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.frame.SiteUse;
import dev.passwright.runtime.table.Formats;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;

/**
 * What the body of a transfer with a buffer at either end gets. Buffers are the user's {@code
 * VkBuffer}s, and pixels lie in them row by row and layer by layer, without gaps.
 *
 * <pre>{@code
 * .recordResetCount(c -> c.fillBuffer(draws, 0, 4, 0))
 * .recordPick(c -> c.copyToBuffer(readback, 0, mouseX, mouseY, 1, 1))
 * }</pre>
 */
public final class TransferCommands extends StepCommands {
  /** The most that {@code vkCmdUpdateBuffer} takes. */
  private static final int MOST_UPDATE = 65536;

  /** What the offset of a copy to or from the step's image is a multiple of. */
  private final int alignment;

  TransferCommands(FrameState<?, ?> state) {
    super(state);
    alignment =
        work.images().stream()
            .mapToInt(image -> Formats.copyAlignment(state.recorder.frame.settled.format(image)))
            .findFirst()
            .orElse(1);
  }

  /** {@code vkCmdFillBuffer}. The size may be {@code VK_WHOLE_SIZE}. */
  public TransferCommands fillBuffer(long buffer, long offset, long size, int value) {
    requireWords(buffer, offset, size == VK_WHOLE_SIZE ? Integer.BYTES : size);
    toBuffer().fillBuffer(buffer, offset, size, value);
    return this;
  }

  /** {@code vkCmdUpdateBuffer}, for at most 65536 bytes. */
  public TransferCommands updateBuffer(long buffer, long offset, ByteBuffer data) {
    requireData(data);
    return update(buffer, offset, data.remaining(), memAddress(data));
  }

  /** {@code vkCmdUpdateBuffer}, for at most 65536 bytes. */
  public TransferCommands updateBuffer(long buffer, long offset, IntBuffer data) {
    requireData(data);
    return update(buffer, offset, (long) data.remaining() * Integer.BYTES, memAddress(data));
  }

  /** {@code vkCmdUpdateBuffer}, for at most 65536 bytes. */
  public TransferCommands updateBuffer(long buffer, long offset, FloatBuffer data) {
    requireData(data);
    return update(buffer, offset, (long) data.remaining() * Float.BYTES, memAddress(data));
  }

  /** {@code vkCmdCopyBuffer}, for one region. */
  public TransferCommands copyBuffer(
      long source, long sourceOffset, long target, long targetOffset, long size) {
    CommandWriter writer = toBuffer();
    requireBuffer(source, sourceOffset);
    requireBuffer(target, targetOffset);
    if (size <= 0) {
      throw refuse("cannot copy " + size + " bytes. Give the size as a number above 0");
    } else if (source == target && Math.abs(sourceOffset - targetOffset) < size) {
      throw refuse("cannot copy between two parts of a buffer that overlap");
    }
    VkBufferCopy.nsrcOffset(runner.scratch, sourceOffset);
    VkBufferCopy.ndstOffset(runner.scratch, targetOffset);
    VkBufferCopy.nsize(runner.scratch, size);
    writer.copyBuffer(source, target, 1, runner.scratch);
    return this;
  }

  /**
   * Fills the first mip level of the step's {@code to}. Its earlier contents are gone in any case.
   * Of depth with stencil it fills the depth, and leaves the stencil to a raw command.
   */
  public TransferCommands copyToImage(long buffer, long offset) {
    return copyToImage(buffer, offset, 0);
  }

  /**
   * Fills a mip level of the step's {@code to}, counted from its first. The body has to fill each.
   */
  public TransferCommands copyToImage(long buffer, long offset, int level) {
    Image image = image(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, level);
    putRegion(buffer, offset, image, level);
    runner.writer.copyBufferToImage(
        buffer, image.handle(), VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1, runner.scratch);
    return this;
  }

  /**
   * Copies the first mip level of the step's {@code from}. Of depth with stencil it takes the
   * depth.
   */
  public TransferCommands copyToBuffer(long buffer, long offset) {
    return copyToBuffer(buffer, offset, 0);
  }

  /** Copies a mip level of the step's {@code from}, counted from its first. */
  public TransferCommands copyToBuffer(long buffer, long offset, int level) {
    Image image = image(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, level);
    putRegion(buffer, offset, image, level);
    return copyOut(image, buffer);
  }

  /** Copies a rectangle of the first mip level of the step's {@code from}. */
  public TransferCommands copyToBuffer(
      long buffer, long offset, int x, int y, int width, int height) {
    Image image = image(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, 0);
    if (x < 0
        || y < 0
        || width <= 0
        || height <= 0
        || width > image.width() - x
        || height > image.height() - y) {
      throw refuse(
          "cannot copy "
              + width
              + "x"
              + height
              + " pixels at "
              + x
              + ", "
              + y
              + " from an image of "
              + image.width()
              + "x"
              + image.height());
    }
    putRegion(buffer, offset, image, 0);
    putRectangle(x, y, width, height);
    return copyOut(image, buffer);
  }

  private TransferCommands copyOut(Image image, long buffer) {
    runner.writer.copyImageToBuffer(
        image.handle(), VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, 1, runner.scratch);
    return this;
  }

  private TransferCommands update(long buffer, long offset, long size, long data) {
    requireWords(buffer, offset, size);
    if (size > MOST_UPDATE) {
      throw refuse(
          "cannot update "
              + size
              + " bytes, as the limit is "
              + MOST_UPDATE
              + ". Use copyBuffer from a staging buffer");
    }
    toBuffer().updateBuffer(buffer, offset, size, data);
    return this;
  }

  /** The writer for a command that writes a buffer, which only a step to a buffer waits for. */
  private CommandWriter toBuffer() {
    CommandWriter writer = live();
    if (runner.variant().images.length > 0
        && work.shaderLayout(runner.script().site.use(0)) == VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL) {
      throw refuse("the step's to is not a buffer. Write the buffer in a step of its own");
    }
    return writer;
  }

  /** The one image of the step, which has to be at the end that this layout is for. */
  private Image image(int layout, int level) {
    live();
    Image[] images = runner.variant().images;
    SiteUse use = images.length == 0 ? null : runner.script().site.use(0);
    if (use == null || work.shaderLayout(use) != layout) {
      throw refuse(
          "the step's "
              + (layout == VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL ? "from" : "to")
              + " is not an image, so this copy does not fit it");
    } else if (level < 0 || level >= use.levels()) {
      throw refuse(
          use.part.name
              + " has "
              + use.levels()
              + " mip levels here, so there is no level "
              + level);
    }
    return images[0];
  }

  private void putRegion(long buffer, long offset, Image image, int level) {
    requireBuffer(buffer, offset);
    if (offset % alignment != 0) {
      throw refuse(
          "the offset "
              + offset
              + " is not a multiple of "
              + alignment
              + ", as the image's format asks");
    }
    long region = runner.scratch;
    memSet(region, 0, VkBufferImageCopy.SIZEOF);
    VkBufferImageCopy.nbufferOffset(region, offset);
    long layers = region + VkBufferImageCopy.IMAGESUBRESOURCE;
    VkImageSubresourceLayers.naspectMask(layers, Integer.lowestOneBit(image.aspects()));
    VkImageSubresourceLayers.nmipLevel(layers, image.mipLevel() + level);
    VkImageSubresourceLayers.nbaseArrayLayer(layers, image.baseLayer());
    VkImageSubresourceLayers.nlayerCount(layers, image.isVolume() ? 1 : image.layerCount());
    VkExtent3D.ndepth(
        region + VkBufferImageCopy.IMAGEEXTENT,
        image.isVolume() ? Math.max(1, image.layerCount() >> level) : 1);
    putRectangle(0, 0, Math.max(1, image.width() >> level), Math.max(1, image.height() >> level));
  }

  private void putRectangle(int x, int y, int width, int height) {
    VkOffset3D.nx(runner.scratch + VkBufferImageCopy.IMAGEOFFSET, x);
    VkOffset3D.ny(runner.scratch + VkBufferImageCopy.IMAGEOFFSET, y);
    long extent = runner.scratch + VkBufferImageCopy.IMAGEEXTENT;
    VkExtent3D.nwidth(extent, width);
    VkExtent3D.nheight(extent, height);
  }

  private void requireWords(long buffer, long offset, long size) {
    requireBuffer(buffer, offset);
    if (size <= 0 || ((offset | size) & 3) != 0) {
      throw refuse(
          "cannot write "
              + size
              + " bytes at "
              + offset
              + ". Offset and size are multiples of 4, and the size is not 0");
    }
  }

  private void requireBuffer(long buffer, long offset) {
    if (buffer == VK_NULL_HANDLE || offset < 0) {
      throw refuse(
          buffer == VK_NULL_HANDLE
              ? "the buffer is VK_NULL_HANDLE"
              : "the offset " + offset + " lies before the buffer");
    }
  }
}
