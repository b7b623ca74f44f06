package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;

import java.util.List;
import java.util.StringJoiner;

/** Vulkan's flags in words, for messages. */
public final class Names {
  private static final List<String> USAGES =
      List.of(
          "TRANSFER_SRC",
          "TRANSFER_DST",
          "SAMPLED",
          "STORAGE",
          "COLOR_ATTACHMENT",
          "DEPTH_STENCIL_ATTACHMENT",
          "TRANSIENT_ATTACHMENT",
          "INPUT_ATTACHMENT");
  private static final List<String> LAYOUTS =
      List.of(
          "UNDEFINED",
          "GENERAL",
          "COLOR_ATTACHMENT_OPTIMAL",
          "DEPTH_STENCIL_ATTACHMENT_OPTIMAL",
          "DEPTH_STENCIL_READ_ONLY_OPTIMAL",
          "SHADER_READ_ONLY_OPTIMAL",
          "TRANSFER_SRC_OPTIMAL",
          "TRANSFER_DST_OPTIMAL");
  private static final List<String> RESOLVE_MODES = List.of("SAMPLE_ZERO", "AVERAGE", "MIN", "MAX");
  private static final List<String> SAMPLE_COUNTS = List.of("1", "2", "4", "8", "16", "32", "64");

  private Names() {}

  /** Names {@code VkImageUsageFlags}. */
  public static String usage(int flags) {
    return of(flags, USAGES);
  }

  /** Names {@code VkResolveModeFlags}. */
  public static String resolveModes(int flags) {
    return of(flags, RESOLVE_MODES);
  }

  /** Names {@code VkSampleCountFlags}. */
  public static String sampleCounts(int flags) {
    return of(flags, SAMPLE_COUNTS);
  }

  /** Names a {@code VkImageLayout} in which a pass can leave an image. */
  public static String layout(int layout) {
    if (layout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) {
      return "PRESENT_SRC_KHR";
    }
    return layout >= 0 && layout < LAYOUTS.size() ? LAYOUTS.get(layout) : "layout " + layout;
  }

  private static String of(int flags, List<String> bits) {
    StringJoiner names = new StringJoiner(", ").setEmptyValue("NONE");
    for (int bit = 0; bit < bits.size(); bit++) {
      if ((flags & (1 << bit)) != 0) {
        names.add(bits.get(bit));
      }
    }
    return names.toString();
  }
}
