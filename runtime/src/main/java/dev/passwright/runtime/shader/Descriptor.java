package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_SAMPLER;

import dev.passwright.runtime.spirv.EntryPoint.Resource;

/** One binding of a derived set layout. */
public record Descriptor(int binding, int type, int count, int stages) {
  /** Whether a descriptor of one type can back a variable that is best served by another. */
  static boolean serves(int type, int wanted) {
    return type == wanted
        || wanted == Resource.UNKNOWN
        || (type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER && isPartOfCombined(wanted));
  }

  /** HLSL declares a texture and its sampler apart, and may give both one binding. */
  static boolean isPartOfCombined(int type) {
    return type == VK_DESCRIPTOR_TYPE_SAMPLER
        || type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE
        || type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
  }
}
