package dev.passwright.runtime.testing;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_REMAINING_ARRAY_LAYERS;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Creates, fills and reads back images. Each transfer waits for the queue. */
final class Transfers {
  private static final int SOURCE = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  private static final int DESTINATION = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

  private final RenderDevice device;
  private final CommandBuffers commandBuffers;
  private final boolean resolvesDepth;

  Transfers(RenderDevice device, CommandBuffers commandBuffers, boolean resolvesDepth) {
    this.device = device;
    this.commandBuffers = commandBuffers;
    this.resolvesDepth = resolvesDepth;
  }

  Image createImage(int format, int width, int height, int samples, int layers) {
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .imageType(VK_IMAGE_TYPE_2D)
              .format(format)
              .mipLevels(1)
              .arrayLayers(layers)
              .samples(samples)
              .usage(everyUsage(format, samples, stack));
      info.extent().set(width, height, 1);
      return device.createImage(info);
    }
  }

  private int everyUsage(int format, int samples, MemoryStack stack) {
    VkPhysicalDevice physical = device.vk().getPhysicalDevice();
    var properties = VkFormatProperties.calloc(stack);
    vkGetPhysicalDeviceFormatProperties(physical, TexelFormat.of(format).format(), properties);
    int input = VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
    boolean storage = samples == 1 || device.has(Feature.STORAGE_IMAGE_MULTISAMPLE);
    int[][] usageByFeature = {
      {VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | input},
      {
        VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
        VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | input
      },
      {VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT, VK_IMAGE_USAGE_SAMPLED_BIT},
      {VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT, storage ? VK_IMAGE_USAGE_STORAGE_BIT : 0}
    };
    int usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    var limits = VkImageFormatProperties.calloc(stack);
    for (int[] row : usageByFeature) {
      if ((properties.optimalTilingFeatures() & row[0]) != 0
          && vkGetPhysicalDeviceImageFormatProperties(
                  physical,
                  format,
                  VK_IMAGE_TYPE_2D,
                  VK_IMAGE_TILING_OPTIMAL,
                  usage | row[1],
                  0,
                  limits)
              == VK_SUCCESS
          && (limits.sampleCounts() & samples) != 0) {
        usage |= row[1];
      }
    }
    return usage;
  }

  void prepare(Image image, int layout, double[] values) {
    requireUsage(image, VK_IMAGE_USAGE_TRANSFER_DST_BIT, "TRANSFER_DST", "filled");
    requireContents(layout);
    TexelFormat format = TexelFormat.of(image.format());
    int most = format.isColor() ? 4 : Integer.bitCount(image.aspects());
    if (values.length > most) {
      throw new IllegalArgumentException(
          "VkFormat " + image.format() + " takes at most " + most + " values: " + values.length);
    }
    run(
        commands -> {
          transition(commands, image, VK_IMAGE_LAYOUT_UNDEFINED, DESTINATION);
          clear(commands, image, format, values);
          transition(commands, image, DESTINATION, layout);
        });
  }

  private static void clear(
      VkCommandBuffer commands, Image image, TexelFormat format, double[] values) {
    try (MemoryStack stack = stackPush()) {
      var range = range(image, VkImageSubresourceRange.calloc(stack));
      if (format.isColor()) {
        var color = VkClearColorValue.calloc(stack);
        for (int i = 0; i < values.length; i++) {
          if (format.isInteger()) {
            // Through long, so that unsigned values above 2^31 keep their bits.
            color.int32(i, (int) (long) values[i]);
          } else {
            color.float32(i, (float) values[i]);
          }
        }
        vkCmdClearColorImage(commands, image.handle(), DESTINATION, color, range);
      } else {
        var value = VkClearDepthStencilValue.calloc(stack);
        int next = 0;
        if (format.has(TexelFormat.DEPTH) && values.length > 0) {
          value.depth((float) values[next++]);
        }
        if (next < values.length) {
          value.stencil((int) values[next]);
        }
        vkCmdClearDepthStencilImage(commands, image.handle(), DESTINATION, value, range);
      }
    }
  }

  Pixels read(Image image, int layout) {
    requireContents(layout);
    TexelFormat format = TexelFormat.of(image.format());
    if (image.samples() == 1) {
      return copy(image, layout, format);
    }
    try (Image single =
        createImage(image.format(), image.width(), image.height(), 1, image.layerCount())) {
      if (format.isColor()) {
        resolveColor(image, layout, single);
        return copy(single, DESTINATION, format);
      }
      resolveDepth(image, layout, single);
      return copy(single, DepthResolve.LAYOUT, format);
    }
  }

  private void resolveColor(Image from, int layout, Image to) {
    requireUsage(from, VK_IMAGE_USAGE_TRANSFER_SRC_BIT, "TRANSFER_SRC", "read back");
    run(
        commands -> {
          transition(commands, from, layout, SOURCE);
          transition(commands, to, VK_IMAGE_LAYOUT_UNDEFINED, DESTINATION);
          try (MemoryStack stack = stackPush()) {
            var region = VkImageResolve.calloc(1, stack);
            select(from, from.aspects(), region.srcSubresource());
            select(to, to.aspects(), region.dstSubresource());
            region.extent().set(from.width(), from.height(), 1);
            vkCmdResolveImage(commands, from.handle(), SOURCE, to.handle(), DESTINATION, region);
          }
          transition(commands, from, SOURCE, layout);
        });
  }

  private void resolveDepth(Image from, int layout, Image to) {
    if (!resolvesDepth) {
      throw new IllegalStateException(
          "Reading back multisampled depth or stencil needs Vulkan 1.2, or"
              + " deviceExtensions(\"VK_KHR_depth_stencil_resolve\").");
    }
    requireUsage(
        from, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT, "DEPTH_STENCIL_ATTACHMENT", "resolved");
    try (DepthResolve resolve = new DepthResolve(device.vk())) {
      run(
          commands -> {
            transition(commands, from, layout, DepthResolve.LAYOUT);
            transition(commands, to, VK_IMAGE_LAYOUT_UNDEFINED, DepthResolve.LAYOUT);
            resolve.record(commands, from, to);
            transition(commands, from, DepthResolve.LAYOUT, layout);
          });
    }
  }

  private Pixels copy(Image image, int layout, TexelFormat format) {
    requireUsage(image, VK_IMAGE_USAGE_TRANSFER_SRC_BIT, "TRANSFER_SRC", "read back");
    long count = (long) image.width() * image.height() * image.layerCount();
    if (count * Math.max(1, format.size()) > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException("The image is over 2 GiB. Read it layer by layer.");
    }
    int texelBytes = (int) count * format.size();
    int stencilBytes = format.hasStencil() ? (int) count : 0;
    // A depth or stencil copy must start at a multiple of 4.
    long stencilOffset = (texelBytes + 3L) & ~3L;
    try (StagingBuffer staging = new StagingBuffer(device.vk(), stencilOffset + stencilBytes)) {
      run(
          commands -> {
            transition(commands, image, layout, SOURCE);
            int stencil = VK_IMAGE_ASPECT_STENCIL_BIT;
            copyAspect(commands, image, image.aspects() & ~stencil, staging, 0);
            copyAspect(commands, image, image.aspects() & stencil, staging, stencilOffset);
            transition(commands, image, SOURCE, layout);
            showToHost(commands);
          });
      return new Pixels(
          format,
          image.width(),
          image.height(),
          image.layerCount(),
          staging.copy(0, texelBytes),
          staging.copy(stencilOffset, stencilBytes));
    }
  }

  private static void copyAspect(
      VkCommandBuffer commands, Image image, int aspect, StagingBuffer staging, long offset) {
    if (aspect == 0) {
      return;
    }
    try (MemoryStack stack = stackPush()) {
      var region = VkBufferImageCopy.calloc(1, stack).bufferOffset(offset);
      select(image, aspect, region.imageSubresource());
      region.imageExtent().set(image.width(), image.height(), 1);
      if (image.isVolume()) {
        region.imageSubresource().baseArrayLayer(0).layerCount(1);
        region.imageOffset().z(image.baseLayer());
        region.imageExtent().depth(image.layerCount());
      }
      vkCmdCopyImageToBuffer(commands, image.handle(), SOURCE, staging.handle(), region);
    }
  }

  private void run(Consumer<VkCommandBuffer> work) {
    VkCommandBuffer commands = commandBuffers.begin();
    try {
      work.accept(commands);
    } catch (RuntimeException e) {
      commandBuffers.free(commands);
      throw e;
    }
    commandBuffers.submit(commands);
    commandBuffers.waitIdle();
  }

  /** Waits for everything, since what the test did before and does next is unknown here. */
  private static void transition(VkCommandBuffer commands, Image image, int from, int to) {
    try (MemoryStack stack = stackPush()) {
      var barrier =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(VK_ACCESS_MEMORY_WRITE_BIT)
              .dstAccessMask(VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT)
              .oldLayout(from)
              .newLayout(to)
              .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .image(image.handle());
      range(image, barrier.subresourceRange());
      int all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
      vkCmdPipelineBarrier(commands, all, all, 0, null, null, barrier);
    }
  }

  private static void showToHost(VkCommandBuffer commands) {
    try (MemoryStack stack = stackPush()) {
      var barrier = VkMemoryBarrier.calloc(1, stack).sType$Default();
      barrier.srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT).dstAccessMask(VK_ACCESS_HOST_READ_BIT);
      int transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
      vkCmdPipelineBarrier(commands, transfer, VK_PIPELINE_STAGE_HOST_BIT, 0, barrier, null, null);
    }
  }

  private static VkImageSubresourceRange range(Image image, VkImageSubresourceRange range) {
    return image.isVolume()
        ? range.set(image.aspects(), image.mipLevel(), 1, 0, VK_REMAINING_ARRAY_LAYERS)
        : range.set(image.aspects(), image.mipLevel(), 1, image.baseLayer(), image.layerCount());
  }

  private static void select(Image image, int aspect, VkImageSubresourceLayers layers) {
    layers.set(aspect, image.mipLevel(), image.baseLayer(), image.layerCount());
  }

  private static void requireUsage(Image image, int usage, String name, String purpose) {
    if ((image.usage() & usage) == 0) {
      throw new IllegalArgumentException(
          "The image cannot be " + purpose + ". Create it with VK_IMAGE_USAGE_" + name + "_BIT.");
    }
  }

  private static void requireContents(int layout) {
    if (layout == VK_IMAGE_LAYOUT_UNDEFINED || layout == VK_IMAGE_LAYOUT_PREINITIALIZED) {
      throw new IllegalArgumentException(
          "An image cannot be left in the UNDEFINED or PREINITIALIZED layout. Name the layout of"
              + " its next use.");
    }
  }
}
