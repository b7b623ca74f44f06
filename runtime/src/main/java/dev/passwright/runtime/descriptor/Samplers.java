package dev.passwright.runtime.descriptor;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkSamplerCreateInfo;

/** The default samplers. They clamp to the edge, and live until their owner is closed. */
public final class Samplers {
  private static final int NO_COMPARISON = -1;

  private record Kind(boolean linear, int compareOp) {}

  private final VkDevice vk;
  private final DeviceFacts facts;
  private final String label;
  private final Cleanup owner;
  private final Map<Kind, Long> created = new HashMap<>();

  /** Samplers of which none exists yet, for the pass or frame that messages call {@code label}. */
  public Samplers(VkDevice vk, DeviceFacts facts, String label, Cleanup owner) {
    this.vk = vk;
    this.facts = facts;
    this.label = label;
    this.owner = owner;
  }

  /** Linear for colour that the device can filter; nearest for the rest, and for depth. */
  public long of(int format, int aspect) {
    boolean linear = aspect == VK_IMAGE_ASPECT_COLOR_BIT && filters(format);
    return created.computeIfAbsent(new Kind(linear, NO_COMPARISON), this::create);
  }

  /** A shadow sampler. Vulkan lets comparisons be blended even in a format that has no filter. */
  public long comparing(int compareOp) {
    return created.computeIfAbsent(new Kind(/* linear= */ true, compareOp), this::create);
  }

  private boolean filters(int format) {
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties properties = VkFormatProperties.calloc(stack);
      vkGetPhysicalDeviceFormatProperties(facts.physical, format, properties);
      return (properties.optimalTilingFeatures()
              & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT)
          != 0;
    }
  }

  private long create(Kind kind) {
    try (MemoryStack stack = stackPush()) {
      int filter = kind.linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
      VkSamplerCreateInfo info =
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .magFilter(filter)
              .minFilter(filter)
              .mipmapMode(
                  kind.linear ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST)
              .addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
              .addressModeV(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
              .addressModeW(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
              .compareEnable(kind.compareOp != NO_COMPARISON)
              .compareOp(Math.max(0, kind.compareOp))
              .maxLod(VK_LOD_CLAMP_NONE);
      long[] sampler = {0};
      Calls.check(vkCreateSampler(vk, info, null, sampler), "vkCreateSampler", label);
      owner.add(() -> vkDestroySampler(vk, sampler[0], null));
      return sampler[0];
    }
  }
}
