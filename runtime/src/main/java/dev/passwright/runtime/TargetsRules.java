package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TILING_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Says what each image of a set of targets must be: checks the given ones and makes the rest. */
record TargetsRules(Pass pass, int width, int height, int layers) {
  /** What a pass that continues an image may want of it, unknown to the pass that allocates it. */
  private static final int CONTINUED_USAGE =
      VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
          | VK_IMAGE_USAGE_SAMPLED_BIT
          | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;

  void check(Map<AttachmentRow, Image> given) {
    checkSize();
    List<AttachmentRow> seen = new ArrayList<>();
    for (AttachmentRow row : pass.table.attachments) {
      Image image = given.get(row);
      if (row.usage == 0 || row.replacement != null) {
        continue;
      }
      if (image == null) {
        requireAllocatable(row);
        continue;
      }
      checkImage(row, image);
      for (AttachmentRow other : seen) {
        if ((row.attached || other.attached) && image.overlaps(requireNonNull(given.get(other)))) {
          throw refuse(
              row,
              "is the same image as "
                  + other.name
                  + "'s. Give each its own image, level or layers");
        }
      }
      seen.add(row);
    }
  }

  Image allocate(AttachmentRow row) {
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .imageType(VK_IMAGE_TYPE_2D)
              .format(pass.settled.format(row))
              .mipLevels(1)
              .arrayLayers(imageLayers())
              .samples(pass.settled.samples(row))
              .tiling(VK_IMAGE_TILING_OPTIMAL)
              .usage(usage(row));
      info.extent().set(width, height, 1);
      return pass.device.allocate(info, pass.label(row));
    }
  }

  private int imageLayers() {
    return pass.table.multiview() ? pass.table.views() : layers;
  }

  private int usage(AttachmentRow row) {
    if (row.usage != row.requiredUsage()) {
      return pass.keepsTransientsOnTile ? row.usage : row.requiredUsage();
    }
    int usage = row.usage;
    int wishes = pass.device.keptImageUsage() | (row.continuable ? CONTINUED_USAGE : 0);
    for (; wishes != 0; wishes &= wishes - 1) {
      int more = usage | Integer.lowestOneBit(wishes);
      if ((pass.device.facts.sampleCounts(pass.settled.format(row), more)
              & pass.settled.samples(row))
          != 0) {
        usage = more;
      }
    }
    return usage;
  }

  private void checkSize() {
    String name = pass.table.name;
    if (width <= 0 || height <= 0 || layers <= 0) {
      throw new IllegalArgumentException(
          name
              + ": targets need a size and a layer count of at least 1, not "
              + width
              + "x"
              + height
              + " with "
              + layers
              + " layers. Skip rendering while a window is minimised.");
    }
    if (pass.table.multiview() && layers != 1) {
      throw new IllegalArgumentException(
          name + " takes its layers from its view masks. Leave out layers(" + layers + ").");
    }
    VkPhysicalDeviceLimits limits = pass.device.facts.limits;
    limit(width, limits.maxFramebufferWidth(), "maxFramebufferWidth");
    limit(height, limits.maxFramebufferHeight(), "maxFramebufferHeight");
    limit(layers, limits.maxFramebufferLayers(), "maxFramebufferLayers");
  }

  private void limit(int value, int most, String limit) {
    if (Integer.compareUnsigned(value, most) > 0) {
      throw new UnsupportedPassException(
          pass.table.name
              + ": targets of "
              + width
              + "x"
              + height
              + " with "
              + layers
              + " layers exceed "
              + limit
              + ", which is "
              + most
              + ".");
    }
  }

  private void requireAllocatable(AttachmentRow row) {
    if (row.given) {
      String why =
          row.source != null
              ? "it comes from another pass"
              : "it is presented or was used before this pass";
      throw new IllegalArgumentException(
          pass.label(row)
              + " has no image, and none can be allocated because "
              + why
              + ". Give it to the targets' builder with its ..."
              + (row.source != null ? "From" : "Image")
              + " method.");
    }
  }

  private void checkImage(AttachmentRow row, Image image) {
    if (image.isClosed()) {
      throw new IllegalStateException(pass.label(row) + ": the image is closed.");
    }
    if (!image.belongsTo(pass.device)) {
      throw refuse(row, "belongs to another device");
    }
    if (row.finalLayout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR && image.sharers > 0) {
      throw refuse(
          row,
          "is presented, but an earlier pass allocated it. Give the swapchain image to the targets of the first pass that draws to it");
    }
    int missing = row.requiredUsage() & ~image.usage();
    if (missing != 0) {
      throw refuse(
          row,
          "lacks the usage "
              + Names.usage(missing)
              + ". Create it with "
              + Names.usage(row.requiredUsage())
              + (row.source == null
                  ? ""
                  : " and give it to the pass that first draws to it, or call RenderDevice.addKeptImageUsage before that pass allocates it"));
    }
    if (row.foreign) {
      return;
    }
    if (image.format() != pass.settled.format(row)) {
      throw refuse(
          row,
          "has the format "
              + Formats.name(image.format())
              + ", but the pass has "
              + Formats.name(pass.settled.format(row)));
    }
    if (image.samples() != pass.settled.samples(row)) {
      throw refuse(
          row,
          "has " + image.samples() + " samples, but the pass has " + pass.settled.samples(row));
    }
    if (row.attached && (image.width() != width || image.height() != height)) {
      throw refuse(
          row,
          "has the size "
              + image.width()
              + "x"
              + image.height()
              + ", but the targets have "
              + width
              + "x"
              + height);
    }
    if (row.attached && image.layerCount() != imageLayers()) {
      throw refuse(
          row,
          "has "
              + image.layerCount()
              + " layers, but the "
              + (pass.table.multiview() ? "views need " : "targets have ")
              + imageLayers()
              + (image.layerCount() > imageLayers() ? ". Choose some with Image.layers" : ""));
    }
  }

  private IllegalArgumentException refuse(AttachmentRow row, String problem) {
    return new IllegalArgumentException(pass.label(row) + ": the image " + problem + ".");
  }
}
