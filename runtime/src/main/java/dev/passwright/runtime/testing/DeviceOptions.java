package dev.passwright.runtime.testing;

import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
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
  private static final String PORTABILITY_SUBSET = "VK_KHR_portability_subset";

  private static final Map<String, Integer> CORE_SINCE =
      Map.of(
          MAINTENANCE_2, VK_API_VERSION_1_1,
          MULTIVIEW, VK_API_VERSION_1_1,
          RENDER_PASS_2, VK_API_VERSION_1_2,
          DEPTH_RESOLVE, VK_API_VERSION_1_2,
          DYNAMIC_RENDERING, VK_API_VERSION_1_3,
          SYNCHRONIZATION_2, VK_API_VERSION_1_3);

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

  private static final Map<String, BiConsumer<VkPhysicalDeviceFeatures, Boolean>> BASE_FEATURES =
      Map.ofEntries(
          Map.entry("depthBiasClamp", VkPhysicalDeviceFeatures::depthBiasClamp),
          Map.entry("depthBounds", VkPhysicalDeviceFeatures::depthBounds),
          Map.entry("depthClamp", VkPhysicalDeviceFeatures::depthClamp),
          Map.entry("fillModeNonSolid", VkPhysicalDeviceFeatures::fillModeNonSolid),
          Map.entry("fragmentStoresAndAtomics", VkPhysicalDeviceFeatures::fragmentStoresAndAtomics),
          Map.entry("geometryShader", VkPhysicalDeviceFeatures::geometryShader),
          Map.entry("independentBlend", VkPhysicalDeviceFeatures::independentBlend),
          Map.entry("multiDrawIndirect", VkPhysicalDeviceFeatures::multiDrawIndirect),
          Map.entry("sampleRateShading", VkPhysicalDeviceFeatures::sampleRateShading),
          Map.entry("tessellationShader", VkPhysicalDeviceFeatures::tessellationShader),
          Map.entry("wideLines", VkPhysicalDeviceFeatures::wideLines));

  private final Adapter adapter;
  private final int version;
  private final Set<String> excluded;
  private final Set<String> extensions = new LinkedHashSet<>();

  DeviceOptions(
      Adapter adapter, int version, boolean canPresent, Set<String> added, Set<String> excluded) {
    this.adapter = adapter;
    this.version = version;
    this.excluded = excluded;
    List<String> defaults = new ArrayList<>();
    if (canPresent) {
      defaults.add(SWAPCHAIN);
    }
    if (version >= VK_API_VERSION_1_1) {
      defaults.add(PORTABILITY_SUBSET);
    }
    if (version >= VK_API_VERSION_1_3) {
      defaults.addAll(List.of(LOCAL_READ, OP_NONE, OP_NONE_KHR, OUTPUT_LAYER));
    }
    defaults.stream()
        .filter(name -> adapter.extensions().contains(name) && !excluded.contains(name))
        .forEach(extensions::add);
    added.forEach(this::add);
  }

  /** Everything that goes when {@code name} is left out. A misspelt name must not pass unseen. */
  static Set<String> excludedBy(String name) {
    if (BASE_FEATURES.containsKey(name)) {
      return Set.of(name);
    }
    Set<String> known = new TreeSet<>(BASE_FEATURES.keySet());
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
            + " name one of "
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
    VkDeviceCreateInfo info =
        VkDeviceCreateInfo.calloc(stack)
            .sType$Default()
            .pQueueCreateInfos(queue)
            .pEnabledFeatures(baseFeatures(stack))
            .ppEnabledExtensionNames(ValidatedInstance.names(extensions, stack));
    // A version or extension that brings one of these features must support it, so none is queried.
    if (enables(MULTIVIEW)) {
      info.pNext(VkPhysicalDeviceMultiviewFeatures.calloc(stack).sType$Default().multiview(true));
    }
    if (version >= VK_API_VERSION_1_3) {
      info.pNext(
          VkPhysicalDeviceVulkan13Features.calloc(stack)
              .sType$Default()
              .dynamicRendering(enables(DYNAMIC_RENDERING))
              .synchronization2(enables(SYNCHRONIZATION_2))
              // Shaders compiled for 1.3 use these for `discard` and for a work group's size.
              .shaderDemoteToHelperInvocation(true)
              .shaderTerminateInvocation(true)
              .maintenance4(true));
    } else {
      if (enables(DYNAMIC_RENDERING)) {
        var features = VkPhysicalDeviceDynamicRenderingFeatures.calloc(stack).sType$Default();
        info.pNext(features.dynamicRendering(true));
      }
      if (enables(SYNCHRONIZATION_2)) {
        var features = VkPhysicalDeviceSynchronization2Features.calloc(stack).sType$Default();
        info.pNext(features.synchronization2(true));
      }
    }
    if (enables(LOCAL_READ)) {
      var features = VkPhysicalDeviceDynamicRenderingLocalReadFeatures.calloc(stack);
      info.pNext(features.sType$Default().dynamicRenderingLocalRead(true));
    }
    if (version >= VK_API_VERSION_1_2 && !excluded.contains(OUTPUT_LAYER)) {
      info.pNext(outputLayerFeatures(stack));
    }
    return info;
  }

  private VkPhysicalDeviceFeatures baseFeatures(MemoryStack stack) {
    var features = VkPhysicalDeviceFeatures.calloc(stack);
    vkGetPhysicalDeviceFeatures(adapter.vk(), features);
    // It would hide the very faults that a test looks for.
    features.robustBufferAccess(false);
    BASE_FEATURES.forEach(
        (name, setter) -> {
          if (excluded.contains(name)) {
            setter.accept(features, false);
          }
        });
    return features;
  }

  private VkPhysicalDeviceVulkan12Features outputLayerFeatures(MemoryStack stack) {
    var offered = VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default();
    vkGetPhysicalDeviceFeatures2(
        adapter.vk(), VkPhysicalDeviceFeatures2.calloc(stack).sType$Default().pNext(offered));
    return VkPhysicalDeviceVulkan12Features.calloc(stack)
        .sType$Default()
        .shaderOutputLayer(offered.shaderOutputLayer())
        .shaderOutputViewportIndex(offered.shaderOutputViewportIndex());
  }
}
