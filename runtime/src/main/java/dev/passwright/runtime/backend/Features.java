package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.vulkan.EXTMeshShader.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT;
import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES_KHR;
import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFeatures;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2;
import static org.lwjgl.vulkan.VK11.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;
import static org.lwjgl.vulkan.VK12.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES;
import static org.lwjgl.vulkan.VK14.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES;

import dev.passwright.runtime.Feature;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDynamicRenderingFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceMeshShaderFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceMultiviewFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceSynchronization2Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan11Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan13Features;

/** Works out which {@link Feature}s a device has. */
public final class Features {
  private final int version;
  private final Set<String> extensions;
  private final Set<Feature> found = EnumSet.noneOf(Feature.class);

  private Features(int version, Set<String> extensions) {
    this.version = version;
    this.extensions = extensions;
    imply(Feature.SWAPCHAIN, Integer.MAX_VALUE, "VK_KHR_swapchain");
    imply(Feature.MAINTENANCE_2, VK_API_VERSION_1_1, "VK_KHR_maintenance2");
    imply(Feature.DEPTH_STENCIL_RESOLVE, VK_API_VERSION_1_2, "VK_KHR_depth_stencil_resolve");
    imply(
        Feature.LOAD_OP_NONE,
        Vulkan14.VERSION,
        "VK_KHR_load_store_op_none",
        "VK_EXT_load_store_op_none");
    imply(
        Feature.STORE_OP_NONE,
        VK_API_VERSION_1_3,
        "VK_KHR_load_store_op_none",
        "VK_EXT_load_store_op_none",
        "VK_KHR_dynamic_rendering",
        "VK_QCOM_render_pass_store_ops");
  }

  /** The extensions that {@code info} switches on. */
  static Set<String> extensionsOf(VkDeviceCreateInfo info) {
    Set<String> extensions = new HashSet<>();
    PointerBuffer names = info.ppEnabledExtensionNames();
    for (int i = 0; names != null && i < names.limit(); i++) {
      extensions.add(names.getStringUTF8(i));
    }
    return extensions;
  }

  /** What {@code info} switches on, for a device that runs {@code version}. */
  public static Set<Feature> enabled(int version, VkDeviceCreateInfo info) {
    Features features = new Features(version, extensionsOf(info));
    VkPhysicalDeviceFeatures core = info.pEnabledFeatures();
    if (core != null) {
      features.readCore(core);
    }
    features.readChain(info.pNext());
    return features.found;
  }

  /** What could be switched on. */
  public static Set<Feature> supported(int version, VkPhysicalDevice physical) {
    Features features = new Features(version, extensionsOf(physical));
    try (MemoryStack stack = stackPush()) {
      VkPhysicalDeviceFeatures core = VkPhysicalDeviceFeatures.malloc(stack);
      vkGetPhysicalDeviceFeatures(physical, core);
      features.readCore(core);
    }
    // Each of these features is mandatory wherever its version or extension is offered.
    features.imply(Feature.MESH_SHADER, Integer.MAX_VALUE, "VK_EXT_mesh_shader");
    features.imply(Feature.TASK_SHADER, Integer.MAX_VALUE, "VK_EXT_mesh_shader");
    features.imply(Feature.MULTIVIEW, VK_API_VERSION_1_1, "VK_KHR_multiview");
    features.imply(Feature.DYNAMIC_RENDERING, VK_API_VERSION_1_3, "VK_KHR_dynamic_rendering");
    features.imply(Feature.SYNCHRONIZATION_2, VK_API_VERSION_1_3, "VK_KHR_synchronization2");
    features.imply(
        Feature.DYNAMIC_RENDERING_LOCAL_READ,
        Vulkan14.VERSION,
        "VK_KHR_dynamic_rendering_local_read");
    return features.found;
  }

  static Set<String> extensionsOf(VkPhysicalDevice physical) {
    String call = "vkEnumerateDeviceExtensionProperties";
    int[] count = {0};
    Calls.check(
        vkEnumerateDeviceExtensionProperties(physical, (String) null, count, null),
        call,
        "Requirements");
    try (VkExtensionProperties.Buffer all = VkExtensionProperties.calloc(count[0])) {
      Calls.check(
          vkEnumerateDeviceExtensionProperties(physical, (String) null, count, all),
          call,
          "Requirements");
      return all.stream()
          .map(VkExtensionProperties::extensionNameString)
          .collect(Collectors.toSet());
    }
  }

  private void imply(Feature feature, int coreVersion, String... names) {
    set(feature, offered(coreVersion, names));
  }

  private boolean offered(int coreVersion, String... names) {
    return version >= coreVersion || Arrays.stream(names).anyMatch(extensions::contains);
  }

  private void set(Feature feature, boolean on) {
    if (on) {
      found.add(feature);
    }
  }

  private void readCore(VkPhysicalDeviceFeatures core) {
    set(Feature.INDEPENDENT_BLEND, core.independentBlend());
    set(Feature.IMAGE_CUBE_ARRAY, core.imageCubeArray());
    set(Feature.INHERITED_QUERIES, core.inheritedQueries());
    set(Feature.OCCLUSION_QUERY_PRECISE, core.occlusionQueryPrecise());
    set(Feature.PIPELINE_STATISTICS_QUERY, core.pipelineStatisticsQuery());
    set(Feature.GEOMETRY_SHADER, core.geometryShader());
    set(Feature.TESSELLATION_SHADER, core.tessellationShader());
    set(Feature.STORAGE_IMAGE_MULTISAMPLE, core.shaderStorageImageMultisample());
  }

  private void readChain(long first) {
    for (long at = first; at != 0; at = memGetAddress(at + VkBaseInStructure.PNEXT)) {
      switch (VkBaseInStructure.nsType(at)) {
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2 ->
            readCore(VkPhysicalDeviceFeatures2.create(at).features());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_FEATURES ->
            multiview(VkPhysicalDeviceVulkan11Features.create(at).multiview());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MULTIVIEW_FEATURES ->
            multiview(VkPhysicalDeviceMultiviewFeatures.create(at).multiview());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES -> {
          dynamicRendering(VkPhysicalDeviceVulkan13Features.create(at).dynamicRendering());
          synchronization2(VkPhysicalDeviceVulkan13Features.create(at).synchronization2());
        }
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES ->
            dynamicRendering(
                VkPhysicalDeviceDynamicRenderingFeatures.create(at).dynamicRendering());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES ->
            synchronization2(
                VkPhysicalDeviceSynchronization2Features.create(at).synchronization2());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES ->
            localRead(Vulkan14.enablesLocalRead(at));
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES_KHR ->
            localRead(
                VkPhysicalDeviceDynamicRenderingLocalReadFeaturesKHR.create(at)
                    .dynamicRenderingLocalRead());
        case VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT -> {
          var mesh = VkPhysicalDeviceMeshShaderFeaturesEXT.create(at);
          boolean offered = extensions.contains("VK_EXT_mesh_shader");
          set(Feature.MESH_SHADER, offered && mesh.meshShader());
          set(Feature.TASK_SHADER, offered && mesh.taskShader());
        }
        default -> {}
      }
    }
  }

  private void multiview(boolean on) {
    set(Feature.MULTIVIEW, on && offered(VK_API_VERSION_1_1, "VK_KHR_multiview"));
  }

  private void dynamicRendering(boolean on) {
    set(Feature.DYNAMIC_RENDERING, on && offered(VK_API_VERSION_1_3, "VK_KHR_dynamic_rendering"));
  }

  private void synchronization2(boolean on) {
    set(Feature.SYNCHRONIZATION_2, on && offered(VK_API_VERSION_1_3, "VK_KHR_synchronization2"));
  }

  private void localRead(boolean on) {
    set(
        Feature.DYNAMIC_RENDERING_LOCAL_READ,
        on && offered(Vulkan14.VERSION, "VK_KHR_dynamic_rendering_local_read"));
  }
}
