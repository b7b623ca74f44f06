package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.vulkan.VK10.VK_ERROR_FORMAT_NOT_SUPPORTED;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TILING_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_VENDOR_ID_MESA;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MAJOR;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceImageFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.table.Formats;
import java.util.List;
import java.util.Set;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRGetPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDepthStencilResolveProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPhysicalDeviceMultiviewProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/** The features, limits and formats of one device. */
public final class DeviceFacts {
  /** The least that a device with multiview may offer. */
  private static final int GUARANTEED_VIEWS = 6;

  private static final int APPLE_VENDOR = 0x106B;
  private static final int SWIFTSHADER_VENDOR = 0x1AE0;
  private static final int SWIFTSHADER_DEVICE = 0xC0DE;

  public final VkPhysicalDevice physical;
  public final int version;
  public final VkPhysicalDeviceLimits limits;
  final int maxViews;
  final int depthResolveModes;
  final int stencilResolveModes;
  final boolean independentResolve;
  final boolean independentResolveNone;
  final Vulkan14.LocalRead localRead;

  /**
   * Whether the driver finds the format of a colour input through the slot's shader location, and
   * crashes under local read if the slot has none. SwiftShader does.
   */
  public final boolean inputsNeedLocations;

  /**
   * Whether the driver may end its own render pass at each subpass, so that what is in lazily
   * allocated memory does not reach the next one. MoltenVK does.
   */
  public final boolean splitsSubpasses;

  /**
   * Whether, once a pipeline without colour slots was bound, the driver can give later colour slots
   * the blend state and write mask of the first. Lavapipe does from version 25.
   */
  public final boolean losesIndependentBlend;

  /**
   * Whether the driver skips barriers that open a command buffer. Lavapipe 22.3, whose version is
   * 0, does.
   */
  public final boolean skipsOpeningBarriers;

  private final Set<Feature> features;
  private final Set<String> extensions;

  private DeviceFacts(
      VkPhysicalDevice physical, int version, Set<Feature> features, Set<String> extensions) {
    this.extensions = extensions;
    this.physical = physical;
    this.version = version;
    this.features = features;
    try (MemoryStack stack = stackPush()) {
      var all = VkPhysicalDeviceProperties2.calloc(stack).sType$Default();
      var views = VkPhysicalDeviceMultiviewProperties.calloc(stack).sType$Default();
      var resolve = VkPhysicalDeviceDepthStencilResolveProperties.calloc(stack).sType$Default();
      if (has(Feature.MULTIVIEW)) {
        all.pNext(views);
      }
      if (has(Feature.DEPTH_STENCIL_RESOLVE)) {
        all.pNext(resolve);
      }
      if (version >= VK_API_VERSION_1_1) {
        vkGetPhysicalDeviceProperties2(physical, all);
      } else if (physical.getCapabilities().VK_KHR_get_physical_device_properties2) {
        KHRGetPhysicalDeviceProperties2.vkGetPhysicalDeviceProperties2KHR(physical, all);
      } else {
        vkGetPhysicalDeviceProperties(physical, all.properties());
      }
      limits =
          new VkPhysicalDeviceLimits(BufferUtils.createByteBuffer(VkPhysicalDeviceLimits.SIZEOF));
      memCopy(all.properties().limits().address(), limits.address(), VkPhysicalDeviceLimits.SIZEOF);
      inputsNeedLocations =
          all.properties().vendorID() == SWIFTSHADER_VENDOR
              && all.properties().deviceID() == SWIFTSHADER_DEVICE;
      splitsSubpasses =
          all.properties().vendorID() == APPLE_VENDOR || hasExtension("VK_KHR_portability_subset");
      skipsOpeningBarriers =
          all.properties().vendorID() == VK_VENDOR_ID_MESA
              && VK_VERSION_MAJOR(all.properties().driverVersion()) == 0;
      losesIndependentBlend =
          all.properties().vendorID() == VK_VENDOR_ID_MESA
              && VK_VERSION_MAJOR(all.properties().driverVersion()) >= 25;
      maxViews = Math.max(GUARANTEED_VIEWS, views.maxMultiviewViewCount());
      depthResolveModes = resolve.supportedDepthResolveModes() | VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
      stencilResolveModes =
          resolve.supportedStencilResolveModes() | VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
      independentResolve = resolve.independentResolve();
      independentResolveNone = resolve.independentResolveNone();
    }
    // The extension promises everything; Vulkan 1.4 made these two optional.
    localRead =
        version >= Vulkan14.VERSION
            ? Vulkan14.localRead(physical)
            : new Vulkan14.LocalRead(true, true);
  }

  /** The facts of a device that was created with {@code info}. */
  public static DeviceFacts of(VkDevice vk, VkDeviceCreateInfo info) {
    VkPhysicalDevice physical = vk.getPhysicalDevice();
    // LWJGL believes whatever version its VkDevice was told.
    int version = Math.min(vk.getCapabilities().apiVersion, versionOf(physical));
    Set<Feature> features = Features.enabled(version, info);
    features.removeIf(feature -> functionsOf(feature).stream().anyMatch(f -> f.find(vk) == 0));
    return new DeviceFacts(physical, version, features, Features.extensionsOf(info));
  }

  /** The facts of a device yet to be created, with all that it supports. */
  public static DeviceFacts supportedBy(VkPhysicalDevice physical) {
    int version = versionOf(physical);
    return new DeviceFacts(
        physical, version, Features.supported(version, physical), Features.extensionsOf(physical));
  }

  private static int versionOf(VkPhysicalDevice physical) {
    try (MemoryStack stack = stackPush()) {
      VkPhysicalDeviceProperties properties = VkPhysicalDeviceProperties.malloc(stack);
      vkGetPhysicalDeviceProperties(physical, properties);
      return Math.min(properties.apiVersion(), physical.getCapabilities().apiVersion);
    }
  }

  /** What a device has if the feature really is enabled, whatever its create info says by now. */
  private static List<DeviceFunction> functionsOf(Feature feature) {
    return switch (feature) {
      case DEPTH_STENCIL_RESOLVE -> List.of(DeviceFunction.CREATE_RENDER_PASS_2);
      case DYNAMIC_RENDERING ->
          List.of(DeviceFunction.BEGIN_RENDERING, DeviceFunction.END_RENDERING);
      case DYNAMIC_RENDERING_LOCAL_READ ->
          List.of(DeviceFunction.SET_ATTACHMENT_LOCATIONS, DeviceFunction.SET_INPUT_INDICES);
      case SYNCHRONIZATION_2 -> List.of(DeviceFunction.PIPELINE_BARRIER_2);
      default -> List.of();
    };
  }

  /** Whether the device extension may be used. One that a version took in need not be listed. */
  public boolean hasExtension(String name) {
    return extensions.contains(name);
  }

  /** Whether the feature may be used. */
  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Whether pipelines may blend into the format. */
  public boolean blends(int format) {
    return (formatFeatures(format) & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT) != 0;
  }

  /** The sample counts of optimally tiled images of this format and usage; 0 if there are none. */
  public int sampleCounts(int format, int usage) {
    int needed =
        when(usage, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)
            | when(
                usage,
                VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
                VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)
            | when(usage, VK_IMAGE_USAGE_SAMPLED_BIT, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT)
            | when(usage, VK_IMAGE_USAGE_STORAGE_BIT, VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT);
    if (!Formats.isKnown(format)
        || Formats.missing(format, version, this::hasExtension).isPresent()
        || (formatFeatures(format) & needed) != needed) {
      return 0;
    }
    try (MemoryStack stack = stackPush()) {
      VkImageFormatProperties properties = VkImageFormatProperties.calloc(stack);
      int result =
          vkGetPhysicalDeviceImageFormatProperties(
              physical, format, VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, usage, 0, properties);
      if (result == VK_ERROR_FORMAT_NOT_SUPPORTED) {
        return 0;
      }
      Calls.check(result, "vkGetPhysicalDeviceImageFormatProperties", Formats.name(format));
      return properties.sampleCounts();
    }
  }

  private int formatFeatures(int format) {
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties properties = VkFormatProperties.calloc(stack);
      vkGetPhysicalDeviceFormatProperties(physical, format, properties);
      return properties.optimalTilingFeatures();
    }
  }

  private static int when(int usage, int bit, int feature) {
    return (usage & bit) == 0 ? 0 : feature;
  }
}
