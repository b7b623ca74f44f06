package dev.passwright.runtime.spirv;

import static org.lwjgl.vulkan.VK10.*;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formats that a shader can state for a storage image. */
public final class StorageFormats {
  private record Format(int vulkan, String glsl) {}

  /** In the order of SPIR-V's image formats, from 1. */
  private static final List<Format> ALL =
      List.of(
          new Format(VK_FORMAT_R32G32B32A32_SFLOAT, "rgba32f"),
          new Format(VK_FORMAT_R16G16B16A16_SFLOAT, "rgba16f"),
          new Format(VK_FORMAT_R32_SFLOAT, "r32f"),
          new Format(VK_FORMAT_R8G8B8A8_UNORM, "rgba8"),
          new Format(VK_FORMAT_R8G8B8A8_SNORM, "rgba8_snorm"),
          new Format(VK_FORMAT_R32G32_SFLOAT, "rg32f"),
          new Format(VK_FORMAT_R16G16_SFLOAT, "rg16f"),
          new Format(VK_FORMAT_B10G11R11_UFLOAT_PACK32, "r11f_g11f_b10f"),
          new Format(VK_FORMAT_R16_SFLOAT, "r16f"),
          new Format(VK_FORMAT_R16G16B16A16_UNORM, "rgba16"),
          new Format(VK_FORMAT_A2B10G10R10_UNORM_PACK32, "rgb10_a2"),
          new Format(VK_FORMAT_R16G16_UNORM, "rg16"),
          new Format(VK_FORMAT_R8G8_UNORM, "rg8"),
          new Format(VK_FORMAT_R16_UNORM, "r16"),
          new Format(VK_FORMAT_R8_UNORM, "r8"),
          new Format(VK_FORMAT_R16G16B16A16_SNORM, "rgba16_snorm"),
          new Format(VK_FORMAT_R16G16_SNORM, "rg16_snorm"),
          new Format(VK_FORMAT_R8G8_SNORM, "rg8_snorm"),
          new Format(VK_FORMAT_R16_SNORM, "r16_snorm"),
          new Format(VK_FORMAT_R8_SNORM, "r8_snorm"),
          new Format(VK_FORMAT_R32G32B32A32_SINT, "rgba32i"),
          new Format(VK_FORMAT_R16G16B16A16_SINT, "rgba16i"),
          new Format(VK_FORMAT_R8G8B8A8_SINT, "rgba8i"),
          new Format(VK_FORMAT_R32_SINT, "r32i"),
          new Format(VK_FORMAT_R32G32_SINT, "rg32i"),
          new Format(VK_FORMAT_R16G16_SINT, "rg16i"),
          new Format(VK_FORMAT_R8G8_SINT, "rg8i"),
          new Format(VK_FORMAT_R16_SINT, "r16i"),
          new Format(VK_FORMAT_R8_SINT, "r8i"),
          new Format(VK_FORMAT_R32G32B32A32_UINT, "rgba32ui"),
          new Format(VK_FORMAT_R16G16B16A16_UINT, "rgba16ui"),
          new Format(VK_FORMAT_R8G8B8A8_UINT, "rgba8ui"),
          new Format(VK_FORMAT_R32_UINT, "r32ui"),
          new Format(VK_FORMAT_A2B10G10R10_UINT_PACK32, "rgb10_a2ui"),
          new Format(VK_FORMAT_R32G32_UINT, "rg32ui"),
          new Format(VK_FORMAT_R16G16_UINT, "rg16ui"),
          new Format(VK_FORMAT_R8G8_UINT, "rg8ui"),
          new Format(VK_FORMAT_R16_UINT, "r16ui"),
          new Format(VK_FORMAT_R8_UINT, "r8ui"),
          new Format(VK_FORMAT_R64_UINT, "r64ui"),
          new Format(VK_FORMAT_R64_SINT, "r64i"));

  private StorageFormats() {}

  /** GLSL's layout qualifier for a {@code VkFormat}, if it has one. */
  public static @Nullable String qualifier(int format) {
    return ALL.stream()
        .filter(it -> it.vulkan() == format)
        .map(Format::glsl)
        .findAny()
        .orElse(null);
  }

  static int vulkan(int imageFormat) {
    return imageFormat < 1 || imageFormat > ALL.size()
        ? VK_FORMAT_UNDEFINED
        : ALL.get(imageFormat - 1).vulkan();
  }
}
