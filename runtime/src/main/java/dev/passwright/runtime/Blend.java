package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_A_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_B_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_G_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_R_BIT;

import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;

/** The usual ways for a fragment to meet the colour that is there. */
public enum Blend {
  /** Replaces it. */
  OPAQUE,
  /** Covers it by the fragment's alpha. */
  ALPHA,
  /** Covers it, for a colour that is already multiplied by its alpha. */
  PREMULTIPLIED,
  /** Adds to it. */
  ADDITIVE,
  /** Leaves it as it is. */
  NO_WRITE;

  void fill(VkPipelineColorBlendAttachmentState state) {
    int all =
        VK_COLOR_COMPONENT_R_BIT
            | VK_COLOR_COMPONENT_G_BIT
            | VK_COLOR_COMPONENT_B_BIT
            | VK_COLOR_COMPONENT_A_BIT;
    state.colorWriteMask(this == NO_WRITE ? 0 : all);
    if (this != OPAQUE && this != NO_WRITE) {
      int kept = this == ADDITIVE ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
      state
          .blendEnable(true)
          .srcColorBlendFactor(this == ALPHA ? VK_BLEND_FACTOR_SRC_ALPHA : VK_BLEND_FACTOR_ONE)
          .dstColorBlendFactor(kept)
          .srcAlphaBlendFactor(VK_BLEND_FACTOR_ONE)
          .dstAlphaBlendFactor(kept);
    }
  }
}
