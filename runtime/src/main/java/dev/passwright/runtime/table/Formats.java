package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.KHRMaintenance5.VK_FORMAT_A1B5G5R5_UNORM_PACK16_KHR;
import static org.lwjgl.vulkan.KHRMaintenance5.VK_FORMAT_A8_UNORM_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D16_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D16_UNORM_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D24_UNORM_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_X8_D24_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MINOR;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R10X6G10X6_UNORM_2PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R10X6_UNORM_PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R12X4G12X4_UNORM_2PACK16;
import static org.lwjgl.vulkan.VK11.VK_FORMAT_R12X4_UNORM_PACK16;
import static org.lwjgl.vulkan.VK13.VK_FORMAT_A4B4G4R4_UNORM_PACK16;
import static org.lwjgl.vulkan.VK13.VK_FORMAT_A4R4G4B4_UNORM_PACK16;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the runtime needs to know of a {@code VkFormat}. */
public final class Formats {
  /** A format that came with a later version of Vulkan, and with an extension ahead of that. */
  private record Later(String name, int minorVersion, String extension) {}

  private static final String YCBCR = "VK_KHR_sampler_ycbcr_conversion";
  private static final Map<Integer, Later> LATER =
      Map.of(
          VK_FORMAT_R10X6_UNORM_PACK16, new Later("R10X6_UNORM_PACK16", 1, YCBCR),
          VK_FORMAT_R10X6G10X6_UNORM_2PACK16, new Later("R10X6G10X6_UNORM_2PACK16", 1, YCBCR),
          VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16,
              new Later("R10X6G10X6B10X6A10X6_UNORM_4PACK16", 1, YCBCR),
          VK_FORMAT_R12X4_UNORM_PACK16, new Later("R12X4_UNORM_PACK16", 1, YCBCR),
          VK_FORMAT_R12X4G12X4_UNORM_2PACK16, new Later("R12X4G12X4_UNORM_2PACK16", 1, YCBCR),
          VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16,
              new Later("R12X4G12X4B12X4A12X4_UNORM_4PACK16", 1, YCBCR),
          VK_FORMAT_A4R4G4B4_UNORM_PACK16,
              new Later("A4R4G4B4_UNORM_PACK16", 3, "VK_EXT_4444_formats"),
          VK_FORMAT_A4B4G4R4_UNORM_PACK16,
              new Later("A4B4G4R4_UNORM_PACK16", 3, "VK_EXT_4444_formats"),
          VK_FORMAT_A1B5G5R5_UNORM_PACK16_KHR,
              new Later("A1B5G5R5_UNORM_PACK16", 4, "VK_KHR_maintenance5"),
          VK_FORMAT_A8_UNORM_KHR, new Later("A8_UNORM", 4, "VK_KHR_maintenance5"));
  private static final Map<Integer, String> NAMES = names();
  private static final Pattern FIELD = Pattern.compile("[RGBAXE](\\d+)");
  private static final Pattern COMPONENT = Pattern.compile("([RGBA])(\\d+)");

  private Formats() {}

  /** Whether an attachment could have this format. Drivers may crash on other numbers. */
  public static boolean isKnown(int format) {
    return NAMES.containsKey(format);
  }

  /**
   * What a device of this version lacks before it may even be asked about the format, if anything.
   */
  public static Optional<String> missing(int format, int version, Predicate<String> hasExtension) {
    return Optional.ofNullable(LATER.get(format))
        .filter(
            it -> VK_VERSION_MINOR(version) < it.minorVersion && !hasExtension.test(it.extension))
        .map(it -> "Vulkan 1." + it.minorVersion + " or " + it.extension);
  }

  /** Vulkan's name without its prefix. */
  public static String name(int format) {
    return NAMES.getOrDefault(format, "VkFormat " + format);
  }

  /** Its {@code VkImageAspectFlags}. */
  public static int aspects(int format) {
    return switch (format) {
      case VK_FORMAT_D16_UNORM, VK_FORMAT_X8_D24_UNORM_PACK32, VK_FORMAT_D32_SFLOAT ->
          VK_IMAGE_ASPECT_DEPTH_BIT;
      case VK_FORMAT_S8_UINT -> VK_IMAGE_ASPECT_STENCIL_BIT;
      case VK_FORMAT_D16_UNORM_S8_UINT, VK_FORMAT_D24_UNORM_S8_UINT, VK_FORMAT_D32_SFLOAT_S8_UINT ->
          VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
      default -> VK_IMAGE_ASPECT_COLOR_BIT;
    };
  }

  /** Whether it is a colour format. */
  public static boolean isColor(int format) {
    return aspects(format) == VK_IMAGE_ASPECT_COLOR_BIT;
  }

  /** Whether it is a colour format that shaders see as integers. */
  public static boolean isInteger(int format) {
    return isColor(format) && name(format).contains("INT");
  }

  /** Whether an integer format has a sign. */
  public static boolean isSigned(int format) {
    return name(format).contains("SINT");
  }

  /** The bits of red, green, blue and alpha; 0 for a component that the format lacks. */
  public static int[] bits(int format) {
    int[] bits = new int[4];
    for (Matcher matcher = COMPONENT.matcher(name(format)); matcher.find(); ) {
      bits["RGBA".indexOf(matcher.group(1))] = Integer.parseInt(matcher.group(2));
    }
    return bits;
  }

  /** What the offset of a copy between a buffer and an image of this format is a multiple of. */
  public static int copyAlignment(int format) {
    return isColor(format)
        ? FIELD
                .matcher(name(format))
                .results()
                .mapToInt(field -> Integer.parseInt(field.group(1)))
                .sum()
            / Byte.SIZE
        : Integer.BYTES;
  }

  /** Vulkan numbers its uncompressed formats from 1, family by family. */
  private static Map<Integer, String> names() {
    String scaled = "UNORM SNORM USCALED SSCALED UINT SINT";
    Map<Integer, String> names = new HashMap<>();
    add(names, "R4G4", "UNORM", "_PACK8");
    add(names, "R4G4B4A4 B4G4R4A4 R5G6B5 B5G6R5 R5G5B5A1 B5G5R5A1 A1R5G5B5", "UNORM", "_PACK16");
    add(names, "R8 R8G8 R8G8B8 B8G8R8 R8G8B8A8 B8G8R8A8", scaled + " SRGB", "");
    add(names, "A8B8G8R8", scaled + " SRGB", "_PACK32");
    add(names, "A2R10G10B10 A2B10G10R10", scaled, "_PACK32");
    add(names, "R16 R16G16 R16G16B16 R16G16B16A16", scaled + " SFLOAT", "");
    add(names, "R32 R32G32 R32G32B32 R32G32B32A32", "UINT SINT SFLOAT", "");
    add(names, "R64 R64G64 R64G64B64 R64G64B64A64", "UINT SINT SFLOAT", "");
    add(names, "B10G11R11 E5B9G9R9", "UFLOAT", "_PACK32");
    add(names, "D16", "UNORM", "");
    add(names, "X8_D24", "UNORM", "_PACK32");
    add(names, "D32", "SFLOAT", "");
    add(names, "S8 D16_UNORM_S8 D24_UNORM_S8 D32_SFLOAT_S8", "UINT", "");
    LATER.forEach((format, later) -> names.put(format, later.name));
    return Map.copyOf(names);
  }

  private static void add(
      Map<Integer, String> names, String families, String types, String suffix) {
    for (String family : families.split(" ", -1)) {
      for (String type : types.split(" ", -1)) {
        names.put(names.size() + 1, family + "_" + type + suffix);
      }
    }
  }

  /** Throws unless a format can be given at run time to {@code what}, which needs these aspects. */
  public static void requireRuntime(String what, int wanted, int format) {
    if (!isKnown(format) || (aspects(format) & wanted) != wanted) {
      String kind =
          switch (wanted) {
            case VK_IMAGE_ASPECT_COLOR_BIT -> "an uncompressed colour format";
            case VK_IMAGE_ASPECT_DEPTH_BIT -> "a format with depth";
            default -> "a format with depth and stencil";
          };
      throw new IllegalArgumentException(what + " needs " + kind + ", not " + name(format) + ".");
    }
    if (isInteger(format)) {
      throw new IllegalArgumentException(
          what
              + " is RUNTIME_COLOR, which is cleared and drawn with floats, so it cannot be "
              + name(format)
              + ". Declare an integer format by name.");
    }
  }
}
