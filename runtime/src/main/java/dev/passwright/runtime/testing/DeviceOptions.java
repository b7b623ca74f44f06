package dev.passwright.runtime.testing;

import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.VK_TRUE;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MINOR;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;
import static org.lwjgl.vulkan.VK14.VK_API_VERSION_1_4;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Which extensions and features a headless device enables. */
final class DeviceOptions {
  static final String LOCAL_READ = "VK_KHR_dynamic_rendering_local_read";

  private static final String SWAPCHAIN = "VK_KHR_swapchain";
  private static final String MAINTENANCE_2 = "VK_KHR_maintenance2";
  private static final String MULTIVIEW = "VK_KHR_multiview";
  private static final String RENDER_PASS_2 = "VK_KHR_create_renderpass2";
  private static final String DEPTH_RESOLVE = "VK_KHR_depth_stencil_resolve";
  private static final String DYNAMIC_RENDERING = "VK_KHR_dynamic_rendering";
  private static final String SYNCHRONIZATION_2 = "VK_KHR_synchronization2";
  private static final String OP_NONE = "VK_EXT_load_store_op_none";
  private static final String OP_NONE_KHR = "VK_KHR_load_store_op_none";
  private static final String OUTPUT_LAYER = "VK_EXT_shader_viewport_index_layer";
  static final String PORTABILITY_SUBSET = "VK_KHR_portability_subset";

  private static final Map<String, Integer> CORE_SINCE =
      Map.of(
          MAINTENANCE_2,
          VK_API_VERSION_1_1,
          MULTIVIEW,
          VK_API_VERSION_1_1,
          RENDER_PASS_2,
          VK_API_VERSION_1_2,
          DEPTH_RESOLVE,
          VK_API_VERSION_1_2,
          DYNAMIC_RENDERING,
          VK_API_VERSION_1_3,
          SYNCHRONIZATION_2,
          VK_API_VERSION_1_3,
          LOCAL_READ,
          VK_API_VERSION_1_4);

  private static final Map<String, List<String>> PREREQUISITES =
      Map.of(
          LOCAL_READ, List.of(DYNAMIC_RENDERING),
          DYNAMIC_RENDERING, List.of(DEPTH_RESOLVE),
          DEPTH_RESOLVE, List.of(RENDER_PASS_2),
          RENDER_PASS_2, List.of(MULTIVIEW, MAINTENANCE_2));

  /** Each row is one thing under all its names: leaving out any of them leaves out the rest. */
  private static final List<Set<String>> OPTIONAL =
      List.of(
          Set.of(SWAPCHAIN),
          Set.of(MULTIVIEW, "multiview"),
          Set.of(DYNAMIC_RENDERING, "dynamicRendering"),
          Set.of(LOCAL_READ, "dynamicRenderingLocalRead"),
          Set.of(SYNCHRONIZATION_2, "synchronization2"),
          Set.of(OP_NONE, OP_NONE_KHR),
          Set.of(OUTPUT_LAYER, "shaderOutputLayer"));

  /** Features that Vulkan wants enabled with their extension, where a version has taken it in. */
  private static final Map<String, List<String>> IMPLIED =
      Map.of(
          "VK_KHR_shader_draw_parameters", List.of("shaderDrawParameters"),
          "VK_KHR_draw_indirect_count", List.of("drawIndirectCount"),
          "VK_KHR_sampler_mirror_clamp_to_edge", List.of("samplerMirrorClampToEdge"),
          "VK_EXT_descriptor_indexing", List.of("descriptorIndexing"),
          "VK_EXT_sampler_filter_minmax", List.of("samplerFilterMinmax"),
          "VK_KHR_push_descriptor", List.of("pushDescriptor"));

  private static final List<String> BASE_FEATURES =
      FeatureChain.featuresOf(VkPhysicalDeviceFeatures.class);

  private final Adapter adapter;
  private final int version;
  private final Set<String> features;
  private final Set<String> excluded;
  private final Set<String> extensions = new LinkedHashSet<>();

  DeviceOptions(
      Adapter adapter,
      int version,
      boolean canPresent,
      Set<String> added,
      Set<String> features,
      Set<String> excluded) {
    this.adapter = adapter;
    this.version = version;
    this.features = features;
    this.excluded = excluded;
    List<String> defaults = new ArrayList<>();
    if (canPresent) {
      defaults.add(SWAPCHAIN);
    }
    defaults.add(PORTABILITY_SUBSET);
    if (version >= VK_API_VERSION_1_3) {
      defaults.addAll(List.of(LOCAL_READ, OP_NONE, OP_NONE_KHR, OUTPUT_LAYER));
    }
    defaults.stream()
        .filter(name -> adapter.extensions().contains(name) && !excluded.contains(name))
        .filter(name -> !isCore(name))
        .forEach(extensions::add);
    added.forEach(this::add);
  }

  /** Everything that goes when {@code name} is left out. A misspelt name must not pass unseen. */
  static Set<String> excludedBy(String name) {
    if (BASE_FEATURES.contains(name)) {
      return Set.of(name);
    }
    Set<String> known = new TreeSet<>();
    for (Set<String> names : OPTIONAL) {
      if (names.contains(name)) {
        Set<String> gone = new HashSet<>(names);
        if (names.contains(DYNAMIC_RENDERING)) {
          gone.add(LOCAL_READ);
        }
        return gone;
      }
      known.addAll(names);
    }
    throw new IllegalArgumentException(
        name
            + " cannot be left out. Ask for a lower apiVersion to lose what a version brings, or"
            + " name a feature of Vulkan 1.0 or one of "
            + known
            + ".");
  }

  private void add(String name) {
    if (excluded.contains(name)) {
      throw new IllegalArgumentException(
          name + " is needed by deviceExtensions(...), but left out by without(...).");
    }
    if (!adapter.extensions().contains(name)) {
      throw new IllegalStateException(adapter.name() + " does not offer " + name + ".");
    }
    extensions.add(name);
    for (String needed : PREREQUISITES.getOrDefault(name, List.of())) {
      if (!isCore(needed)) {
        add(needed);
      }
    }
  }

  private boolean isCore(String extension) {
    return version >= CORE_SINCE.getOrDefault(extension, Integer.MAX_VALUE);
  }

  private boolean enables(String extension) {
    return extensions.contains(extension) || (isCore(extension) && !excluded.contains(extension));
  }

  boolean resolvesDepth() {
    return enables(DEPTH_RESOLVE);
  }

  VkDeviceCreateInfo createInfo(MemoryStack stack) {
    var queue = VkDeviceQueueCreateInfo.calloc(1, stack);
    queue.sType$Default().queueFamilyIndex(adapter.graphicsFamily());
    queue.pQueuePriorities(stack.floats(1));
    return VkDeviceCreateInfo.calloc(stack)
        .sType$Default()
        .pNext(laterFeatures(stack))
        .pQueueCreateInfos(queue)
        .pEnabledFeatures(baseFeatures(stack))
        .ppEnabledExtensionNames(ValidatedInstance.names(extensions, stack));
  }

  private VkPhysicalDeviceFeatures baseFeatures(MemoryStack stack) {
    var base = VkPhysicalDeviceFeatures.calloc(stack);
    vkGetPhysicalDeviceFeatures(adapter.vk(), base);
    for (String name : BASE_FEATURES) {
      long at = base.address() + FeatureChain.offsetIn(base.getClass(), name).orElseThrow();
      if (features.contains(name)) {
        require(name, memGetInt(at) == VK_TRUE);
      } else if (excluded.contains(name) || name.equals("robustBufferAccess")) {
        // Robust access would hide the very faults that a test looks for.
        memPutInt(at, VK_FALSE);
      }
    }
    return base;
  }

  private long laterFeatures(MemoryStack stack) {
    var chain = new FeatureChain(adapter.vk(), version, extensions, stack);
    defaultFeatures().stream().filter(name -> !excluded.contains(name)).forEach(chain::enable);
    extensions.forEach(name -> IMPLIED.getOrDefault(name, List.of()).forEach(chain::enable));
    if (extensions.contains(PORTABILITY_SUBSET)) {
      // Each is a part of Vulkan 1.0 that such a device has only when asked.
      chain.enableAllOf(PORTABILITY_SUBSET);
    }
    features.stream()
        .filter(name -> !BASE_FEATURES.contains(name))
        .forEach(name -> require(name, chain.enable(name)));
    return chain.head();
  }

  /** Each is enabled if the version or an enabled extension has it, and the device offers it. */
  private List<String> defaultFeatures() {
    List<String> names =
        new ArrayList<>(List.of("multiview", "dynamicRendering", "synchronization2"));
    if (enables(LOCAL_READ)) {
      names.add("dynamicRenderingLocalRead");
    }
    if (!excluded.contains(OUTPUT_LAYER)) {
      names.addAll(List.of("shaderOutputLayer", "shaderOutputViewportIndex"));
    }
    // Shaders compiled for 1.3 use these for `discard` and for a work group's size.
    names.addAll(
        List.of("shaderDemoteToHelperInvocation", "shaderTerminateInvocation", "maintenance4"));
    return names;
  }

  private void require(String feature, boolean offered) {
    if (excluded.contains(feature)) {
      throw new IllegalArgumentException(
          feature + " is asked for by features(...), but left out by without(...).");
    }
    if (!offered) {
      throw new IllegalStateException(
          adapter.name()
              + " does not offer the feature "
              + feature
              + " with Vulkan 1."
              + VK_VERSION_MINOR(version)
              + " and "
              + extensions
              + ". If an extension brings it, name that in deviceExtensions(...).");
    }
  }
}
