package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spirv.EntryPoint.Resource;
import dev.passwright.runtime.spirv.EntryPoint.Slot;

/** How messages name the parts of a shader, whose own names may have been stripped. */
final class Words {
  private Words() {}

  static String of(Slot slot) {
    int first = Integer.numberOfTrailingZeros(slot.components());
    return at(
        slot.name(), "location " + slot.location() + (first > 0 ? ", component " + first : ""));
  }

  static String of(Resource resource) {
    return at(resource.name(), "set " + resource.set() + ", binding " + resource.binding());
  }

  static String at(String name, String place) {
    return name.isEmpty() ? "the variable at " + place : name + " (" + place + ")";
  }

  static String scalars(Slot slot) {
    return (slot.bits() == Integer.SIZE ? "" : slot.bits() + "-bit ") + slot.numeric();
  }

  static String descriptor(int type) {
    return switch (type) {
      case VK_DESCRIPTOR_TYPE_SAMPLER -> "a sampler";
      case VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER -> "a texture with a sampler";
      case VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE -> "a texture";
      case VK_DESCRIPTOR_TYPE_STORAGE_IMAGE -> "a storage image";
      case VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER -> "a uniform texel buffer";
      case VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER -> "a storage texel buffer";
      case VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER -> "a uniform buffer";
      case VK_DESCRIPTOR_TYPE_STORAGE_BUFFER -> "a storage buffer";
      case VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT -> "an input attachment";
      default -> "another kind of descriptor";
    };
  }
}
