package dev.passwright.runtime.frame;

import static java.util.stream.Collectors.joining;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.table.Formats;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Gives a site its size and layouts, and refuses what only the sizes or the device can show. */
final class SiteRules {
  private SiteRules() {}

  static void settle(
      SettledFrame frame, WorkRow work, Site site, Sites.Passes passes, int width, int height) {
    List<SiteUse> attachments = site.uses().stream().filter(SiteUse::isAttachment).toList();
    Optional<SiteUse> leading =
        site.uses().stream()
            .filter(use -> use.row.writes)
            .findFirst()
            .or(() -> site.uses().stream().filter(use -> work.pass == null).findFirst());
    site.width =
        attachments.stream()
            .mapToInt(use -> use.width(0))
            .min()
            .orElse(leading.map(use -> use.width(0)).orElse(width));
    site.height =
        attachments.stream()
            .mapToInt(use -> use.height(0))
            .min()
            .orElse(leading.map(use -> use.height(0)).orElse(height));
    site.depth = attachments.isEmpty() ? leading.map(use -> use.depth(0)).orElse(1) : 1;
    String label = frame.rows().label(work.name());
    int views = work.pass == null ? 0 : work.pass.subpasses.get(0).viewMask;
    for (SiteUse use : attachments) {
      use.entry = passes.entryLayout(work, use.part.name);
      use.exit = passes.exitLayout(work, use.part.name);
      boolean larger = use.width(0) != site.width || use.height(0) != site.height;
      use.partial = larger || (views != 0 && Integer.bitCount(views) < use.layers);
      site.layers = views == 0 ? use.layers : 1;
      if (larger && !isWidened(use)) {
        throw new IllegalArgumentException(
            label
                + " has attachments of different sizes: "
                + attachments.stream()
                    .map(it -> it.part.name + " is " + it.width(0) + "x" + it.height(0))
                    .collect(joining(", "))
                + ". Give them one size.");
      }
    }
    if (work.pass != null) {
      requireFramebuffer(frame.facts().limits, label, site);
    }
    if (work.pass == null && site.uses.length == 2 && site.uses[0].row.kind == UseRow.Kind.SOURCE) {
      requireTransfer(frame, label, site.uses[0], site.uses[1], work.kind == WorkRow.Kind.CROP);
    }
    for (SiteUse use : site.uses) {
      for (SiteUse source : use.fill == null ? new SiteUse[0] : use.fill.sources) {
        requireTransfer(frame, label, source, use, false);
      }
    }
  }

  /** Whether the image is as wide as it is only so that it has the levels that slices name. */
  private static boolean isWidened(SiteUse use) {
    int least = use.part.image.leastMips;
    return least > 1 && use.image.shape.width() == 1 << (least - 1);
  }

  private static void requireFramebuffer(VkPhysicalDeviceLimits limits, String label, Site site) {
    if (site.width > limits.maxFramebufferWidth()
        || site.height > limits.maxFramebufferHeight()
        || site.layers > limits.maxFramebufferLayers()) {
      throw new UnsupportedPassException(
          label
              + " draws to "
              + site.width
              + "x"
              + site.height
              + " in "
              + site.layers
              + " layers, but the device's framebuffers reach "
              + limits.maxFramebufferWidth()
              + "x"
              + limits.maxFramebufferHeight()
              + " in "
              + limits.maxFramebufferLayers()
              + ".");
    }
  }

  private static void requireTransfer(
      SettledFrame frame, String label, SiteUse from, SiteUse to, boolean crop) {
    int source = from.image.shape.format();
    int target = to.image.shape.format();
    boolean blits =
        IntStream.range(0, to.mips)
            .anyMatch(
                level ->
                    ImageTransfers.blits(from, Math.min(level, from.mips - 1), to, level, crop));
    if (blits
        && !(frame.supports(source, VK_FORMAT_FEATURE_BLIT_SRC_BIT)
            && frame.supports(target, VK_FORMAT_FEATURE_BLIT_DST_BIT))) {
      throw new UnsupportedPassException(
          label
              + " has to scale or convert "
              + from.part.name
              + " ("
              + Formats.name(source)
              + ") to "
              + to.part.name
              + " ("
              + Formats.name(target)
              + "), which the device cannot blit. Give them one size and format, or use a shader.");
    }
    if (from.image.shape.samples() > to.image.shape.samples()
        && !frame.supports(target, VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)) {
      throw new UnsupportedPassException(
          label
              + " resolves into "
              + Formats.name(target)
              + ", which the device cannot draw to. Choose another format.");
    }
    from.filter =
        Formats.isColor(source)
                && frame.supports(source, VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT)
            ? VK_FILTER_LINEAR
            : VK_FILTER_NEAREST;
  }
}
