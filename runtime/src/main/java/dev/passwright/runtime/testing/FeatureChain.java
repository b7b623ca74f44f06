package dev.passwright.runtime.testing;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.KHRGetPhysicalDeviceProperties2.vkGetPhysicalDeviceFeatures2KHR;
import static org.lwjgl.vulkan.VK10.VK_TRUE;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MINOR;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Pointer;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;

/**
 * The feature structs of a {@code VkDeviceCreateInfo}, filled by the features' Vulkan names. A
 * feature goes into the struct of its version if there is one, as Vulkan forbids chaining that
 * together with the struct of an extension that the version took in.
 */
final class FeatureChain {
  /** The structs of Vulkan 1.1, which had none for the whole version. */
  private static final List<String> VULKAN_1_1 =
      List.of(
          "Multiview",
          "ShaderDrawParameters",
          "16BitStorage",
          "VariablePointers",
          "SamplerYcbcrConversion");

  private final VkPhysicalDevice physical;
  private final MemoryStack stack;
  private final List<Class<?>> candidates = new ArrayList<>();
  private final Map<Class<?>, Long> chained = new LinkedHashMap<>();

  FeatureChain(
      VkPhysicalDevice physical, int version, Collection<String> extensions, MemoryStack stack) {
    this.physical = physical;
    this.stack = stack;
    int minor = VK_VERSION_MINOR(version);
    if (minor == 1) {
      VULKAN_1_1.forEach(name -> struct(name, "").ifPresent(candidates::add));
    } else {
      for (int each = 1; each <= minor; each++) {
        struct("Vulkan1" + each, "").ifPresent(candidates::add);
      }
    }
    extensions.forEach(extension -> structOf(extension).ifPresent(candidates::add));
  }

  /** Enables a feature, and says whether the device offers it with this version and extensions. */
  boolean enable(String feature) {
    for (Class<?> type : candidates) {
      OptionalInt offset = offsetIn(type, feature);
      if (offset.isPresent()) {
        boolean offered = memGetInt(query(type) + offset.getAsInt()) == VK_TRUE;
        if (offered) {
          memPutInt(chained.computeIfAbsent(type, this::allocate) + offset.getAsInt(), VK_TRUE);
        }
        return offered;
      }
    }
    return false;
  }

  /** Enables all that the device offers of an extension's features. */
  void enableAllOf(String extension) {
    Class<?> type = structOf(extension).orElseThrow();
    memCopy(query(type), chained.computeIfAbsent(type, this::allocate), constant(type, "SIZEOF"));
  }

  /** Links the structs that enable something, and returns the first, or 0. */
  long head() {
    long head = 0;
    for (long struct : chained.values()) {
      memPutAddress(struct + VkBaseInStructure.PNEXT, head);
      head = struct;
    }
    return head;
  }

  /** Where a struct of LWJGL's has this feature, if it does. */
  static OptionalInt offsetIn(Class<?> type, String feature) {
    return featuresOf(type).contains(feature)
        ? OptionalInt.of(constant(type, feature.toUpperCase(Locale.ROOT)))
        : OptionalInt.empty();
  }

  /** The features that a struct of LWJGL's has: those with a setter. */
  static List<String> featuresOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> List.of(method.getParameterTypes()).equals(List.of(boolean.class)))
        .map(method -> method.getName())
        .toList();
  }

  private long query(Class<?> type) {
    long struct = allocate(type);
    var all = VkPhysicalDeviceFeatures2.calloc(stack).sType$Default().pNext(struct);
    if (physical.getCapabilities().Vulkan11) {
      vkGetPhysicalDeviceFeatures2(physical, all);
    } else {
      vkGetPhysicalDeviceFeatures2KHR(physical, all);
    }
    return struct;
  }

  private long allocate(Class<?> type) {
    try {
      Object struct = type.getMethod("calloc", MemoryStack.class).invoke(null, stack);
      return ((Pointer) type.getMethod("sType$Default").invoke(struct)).address();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not like LWJGL's other structs", e);
    }
  }

  private static int constant(Class<?> type, String name) {
    try {
      return type.getField(name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not like LWJGL's other structs", e);
    }
  }

  /** {@code VK_EXT_mesh_shader} has {@code VkPhysicalDeviceMeshShaderFeaturesEXT}, and so on. */
  private static Optional<Class<?>> structOf(String extension) {
    List<String> words = List.of(extension.split("_"));
    return struct(
        words.stream()
            .skip(2)
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining())
            .replace("bitStorage", "BitStorage"),
        words.get(1));
  }

  private static Optional<Class<?>> struct(String name, String vendor) {
    try {
      return Optional.of(
          Class.forName("org.lwjgl.vulkan.VkPhysicalDevice" + name + "Features" + vendor));
    } catch (ClassNotFoundException hasNoFeatures) {
      return Optional.empty();
    }
  }
}
