package dev.passwright.runtime.image;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_3D;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE_VIEW;
import static org.lwjgl.vulkan.VK10.vkCreateImageView;
import static org.lwjgl.vulkan.VK10.vkDestroyImageView;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkImageViewUsageCreateInfo;

/** The views of one part of an image, each created when first asked for. Threads may share it. */
public final class ImageViews {
  /** The uses that a view can have though its format lacks them, if the image's format differs. */
  private static final int[] FORMAT_BOUND = {
    VK_IMAGE_USAGE_SAMPLED_BIT, VK_IMAGE_USAGE_STORAGE_BIT, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
  };

  private record Kind(int type, int aspects) {}

  private final VkDevice vk;
  private final DeviceFacts facts;
  private final ImagePart part;
  private final Cleanup owner;
  private final Map<Kind, Long> created = new HashMap<>();

  /** Views that live until {@code owner} is closed. */
  public ImageViews(VkDevice vk, DeviceFacts facts, ImagePart part, Cleanup owner) {
    this.vk = vk;
    this.facts = facts;
    this.part = part;
    this.owner = owner;
  }

  /** The view of this {@code VkImageViewType} and these aspects. A 3D one shows all slices. */
  public long get(int type, int aspects) {
    return owner.whileOpen(
        part.name(), () -> created.computeIfAbsent(new Kind(type, aspects), this::create));
  }

  /** The image's usage, less what its format lacks, as an sRGB format lacks storage. */
  static int usage(DeviceFacts facts, ImageShape shape) {
    int usage = shape.usage();
    for (int use : FORMAT_BOUND) {
      if (facts.sampleCounts(shape.format(), use) == 0) {
        usage &= ~use;
      }
    }
    return usage;
  }

  private long create(Kind kind) {
    try (MemoryStack stack = stackPush()) {
      VkImageViewCreateInfo info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(part.handle())
              .format(part.shape().format())
              .viewType(kind.type);
      boolean volume = kind.type == VK_IMAGE_VIEW_TYPE_3D;
      info.subresourceRange()
          .set(
              kind.aspects,
              part.level(),
              1,
              volume ? 0 : part.firstLayer(),
              volume ? 1 : part.layers());
      limitUsage(facts, part.shape(), part.name(), info, stack);
      long[] view = {0};
      Calls.check(vkCreateImageView(vk, info, null, view), "vkCreateImageView", part.name());
      owner.add(() -> vkDestroyImageView(vk, view[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_IMAGE_VIEW, view[0], part.name());
      return view[0];
    }
  }

  /**
   * A view inherits all of its image's usage, and its format has to support that. A mutable image
   * may be wrapped with another format than its own, and with less usage than it has.
   */
  public static void limitUsage(
      DeviceFacts facts,
      ImageShape shape,
      String name,
      VkImageViewCreateInfo info,
      MemoryStack stack) {
    int usage = usage(facts, shape);
    boolean mayInheritTooMuch =
        usage != shape.usage()
            || (Formats.isColor(shape.format())
                && facts.sampleCounts(shape.format(), VK_IMAGE_USAGE_STORAGE_BIT) == 0);
    if (mayInheritTooMuch && usage != 0 && facts.has(Feature.MAINTENANCE_2)) {
      info.pNext(VkImageViewUsageCreateInfo.calloc(stack).sType$Default().usage(usage));
    } else if (usage != shape.usage()) {
      throw new UnsupportedPassException(
          name
              + " has the usage "
              + Names.usage(shape.usage() & ~usage)
              + ", which "
              + Formats.name(shape.format())
              + " lacks. A view without it needs "
              + Feature.MAINTENANCE_2.description()
              + " and some other usage.");
    }
  }
}
