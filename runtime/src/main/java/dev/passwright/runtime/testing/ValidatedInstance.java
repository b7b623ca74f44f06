package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.Results.check;
import static org.lwjgl.system.JNI.callPPV;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.vulkan.EXTDebugUtils.*;
import static org.lwjgl.vulkan.EXTLayerSettings.*;
import static org.lwjgl.vulkan.EXTValidationFeatures.*;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.*;
import static org.lwjgl.vulkan.KHRSurface.VK_KHR_SURFACE_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceLayerProperties;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VkLayerProperties;

/** A {@code VkInstance} under the validation layer, and what the layer has said. */
final class ValidatedInstance implements AutoCloseable {
  private static final String LAYER = "VK_LAYER_KHRONOS_validation";

  private static final String ADVICE =
      " Install a Vulkan driver and the Vulkan SDK's validation layer (on Debian or Ubuntu:"
          + " libvulkan1, mesa-vulkan-drivers and vulkan-validationlayers), or point"
          + " VK_DRIVER_FILES and VK_LAYER_PATH at them.";
  private static final String NO_LOADER =
      " Only the Vulkan loader has layers. On macOS, LWJGL passes it over for the MoltenVK in the"
          + " natives of lwjgl-vulkan, unless -Dorg.lwjgl.vulkan.libname names the SDK's"
          + " libvulkan.1.dylib.";

  private static final Map<String, Boolean> SETTINGS =
      Map.of(
          "validate_sync", true,
          // Without it, reads of input attachments and textures are not tracked.
          "syncval_shader_accesses_heuristic", true,
          // With a limit, the layer falls silent and a faulty pass looks clean.
          "enable_message_limit", false,
          // The cache is a file that outlives the test, and a hit skips the check.
          "check_shaders_caching", false);

  private final Queue<String> messages = new ConcurrentLinkedQueue<>();
  private final Queue<String> loaderNotes = new ConcurrentLinkedQueue<>();
  private final VkDebugUtilsMessengerCallbackEXT callback;
  private final VkInstance vk;
  private final long messenger;
  private final Set<String> extensions;

  ValidatedInstance(int apiVersion, Collection<String> wanted) {
    extensions = chooseExtensions(wanted);
    callback = VkDebugUtilsMessengerCallbackEXT.create(this::receive);
    VkInstance created = null;
    try (MemoryStack stack = stackPush()) {
      created = createInstance(apiVersion, stack);
      LongBuffer handle = stack.mallocLong(1);
      check(
          vkCreateDebugUtilsMessengerEXT(created, messengerInfo(stack), null, handle),
          "vkCreateDebugUtilsMessengerEXT");
      vk = created;
      messenger = handle.get(0);
    } catch (RuntimeException e) {
      if (created != null) {
        vkDestroyInstance(created, null);
      }
      callback.free();
      throw e;
    }
  }

  /** The highest version that the loader knows. Fails if there is no loader. */
  static int loaderVersion() {
    try {
      return VK.getInstanceVersionSupported();
    } catch (LinkageError e) {
      throw new IllegalStateException(
          "The Vulkan loader, or LWJGL's natives, could not be loaded (" + e + ")." + ADVICE, e);
    }
  }

  VkInstance vk() {
    return vk;
  }

  boolean canPresent() {
    return extensions.contains(VK_KHR_SURFACE_EXTENSION_NAME);
  }

  List<VkPhysicalDevice> physicalDevices() {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      if (vkEnumeratePhysicalDevices(vk, count, null) < VK_SUCCESS || count.get(0) == 0) {
        throw missing("No Vulkan driver found a device.");
      }
      PointerBuffer handles = stack.mallocPointer(count.get(0));
      check(vkEnumeratePhysicalDevices(vk, count, handles), "vkEnumeratePhysicalDevices");
      List<VkPhysicalDevice> devices = new ArrayList<>();
      for (int i = 0; i < count.get(0); i++) {
        devices.add(new VkPhysicalDevice(handles.get(i), vk));
      }
      return devices;
    }
  }

  List<String> takeMessages() {
    List<String> taken = new ArrayList<>();
    for (String message = messages.poll(); message != null; message = messages.poll()) {
      taken.add(message);
    }
    return List.copyOf(taken);
  }

  @Override
  public void close() {
    vkDestroyDebugUtilsMessengerEXT(vk, messenger, null);
    vkDestroyInstance(vk, null);
    callback.free();
  }

  /** Calls one of the {@code vkEnumerate...ExtensionProperties} functions. */
  static Set<String> extensionNames(
      ToIntBiFunction<IntBuffer, VkExtensionProperties.@Nullable Buffer> enumerate) {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      check(enumerate.applyAsInt(count, null), "listing extensions");
      // A real driver's list is too large for the stack.
      try (var properties = VkExtensionProperties.calloc(count.get(0))) {
        check(enumerate.applyAsInt(count, properties), "listing extensions");
        Set<String> names = new HashSet<>();
        properties.forEach(extension -> names.add(extension.extensionNameString()));
        return names;
      }
    }
  }

  static PointerBuffer names(Collection<String> names, MemoryStack stack) {
    PointerBuffer pointers = stack.mallocPointer(names.size());
    names.forEach(name -> pointers.put(stack.UTF8(name)));
    return pointers.flip();
  }

  private static boolean hasLayer() {
    int[] count = {0};
    check(vkEnumerateInstanceLayerProperties(count, null), "listing layers");
    if (count[0] == 0) {
      return false;
    }
    try (var layers = VkLayerProperties.calloc(count[0])) {
      check(vkEnumerateInstanceLayerProperties(count, layers), "listing layers");
      return layers.stream().anyMatch(layer -> layer.layerNameString().equals(LAYER));
    }
  }

  private Set<String> chooseExtensions(Collection<String> wanted) {
    // Asked for the extensions of a layer that it does not know, MoltenVK crashes.
    if (!hasLayer()) {
      throw missing("The validation layer, " + LAYER + ", was not found." + NO_LOADER);
    }
    Set<String> offered =
        extensionNames((n, out) -> vkEnumerateInstanceExtensionProperties((String) null, n, out));
    offered.addAll(
        extensionNames((n, out) -> vkEnumerateInstanceExtensionProperties(LAYER, n, out)));
    for (String name : wanted) {
      if (!offered.contains(name)) {
        throw missing("No Vulkan driver offers the instance extension " + name + ".");
      }
    }
    Set<String> chosen = new LinkedHashSet<>(wanted);
    chosen.add(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
    chosen.add(
        offered.contains(VK_EXT_LAYER_SETTINGS_EXTENSION_NAME)
            ? VK_EXT_LAYER_SETTINGS_EXTENSION_NAME
            : VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME);
    for (String name :
        List.of(VK_KHR_SURFACE_EXTENSION_NAME, VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
      if (offered.contains(name)) {
        chosen.add(name);
      }
    }
    return chosen;
  }

  private VkInstance createInstance(int apiVersion, MemoryStack stack) {
    VkInstanceCreateInfo info =
        VkInstanceCreateInfo.calloc(stack)
            .sType$Default()
            .pApplicationInfo(
                VkApplicationInfo.calloc(stack).sType$Default().apiVersion(apiVersion))
            .ppEnabledLayerNames(names(List.of(LAYER), stack))
            .ppEnabledExtensionNames(names(extensions, stack))
            .pNext(messengerInfo(stack));
    if (extensions.contains(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
      info.flags(VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR);
    }
    if (extensions.contains(VK_EXT_LAYER_SETTINGS_EXTENSION_NAME)) {
      info.pNext(layerSettings(stack));
    } else {
      info.pNext(
          VkValidationFeaturesEXT.calloc(stack)
              .sType$Default()
              .pEnabledValidationFeatures(
                  stack.ints(VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT)));
    }
    PointerBuffer handle = stack.mallocPointer(1);
    int result = vkCreateInstance(info, null, handle);
    if (result == VK_ERROR_INCOMPATIBLE_DRIVER) {
      throw missing("No Vulkan driver was found.");
    }
    if (result == VK_ERROR_LAYER_NOT_PRESENT) {
      throw missing("The validation layer, " + LAYER + ", could not be loaded.");
    }
    check(result, "vkCreateInstance");
    long created = handle.get(0);
    try {
      return LargerStack.ifNeeded(() -> new VkInstance(created, info));
    } catch (RuntimeException e) {
      callPPV(created, NULL, VK.getFunctionProvider().getFunctionAddress("vkDestroyInstance"));
      throw e;
    }
  }

  private static VkLayerSettingsCreateInfoEXT layerSettings(MemoryStack stack) {
    VkLayerSettingEXT.Buffer settings = VkLayerSettingEXT.calloc(SETTINGS.size(), stack);
    SETTINGS.forEach(
        (name, on) -> {
          VkLayerSettingEXT setting =
              settings
                  .get()
                  .pLayerName(stack.UTF8(LAYER))
                  .pSettingName(stack.UTF8(name))
                  .type(VK_LAYER_SETTING_TYPE_BOOL32_EXT);
          // LWJGL's setter would take the number of bytes for the number of values.
          VkLayerSettingEXT.nvalueCount(setting.address(), 1);
          memPutAddress(
              setting.address() + VkLayerSettingEXT.PVALUES,
              memAddress(stack.ints(on ? VK_TRUE : VK_FALSE)));
        });
    return VkLayerSettingsCreateInfoEXT.calloc(stack).sType$Default().pSettings(settings.flip());
  }

  private VkDebugUtilsMessengerCreateInfoEXT messengerInfo(MemoryStack stack) {
    return VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
        .sType$Default()
        .messageSeverity(
            VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT
                | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
        .messageType(
            VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT
                | VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT
                | VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT)
        .pfnUserCallback(callback);
  }

  private int receive(int severity, int types, long address, long unusedUserData) {
    var data = VkDebugUtilsMessengerCallbackDataEXT.create(address);
    String id = data.pMessageIdNameString();
    boolean error = severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
    String text = (error ? "error: [" : "warning: [") + id + "] " + data.pMessageString();
    // The loader remarks on how the machine is set up, such as a driver for a GPU that is absent.
    boolean aboutMachine =
        types == VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT && "Loader Message".equals(id);
    (aboutMachine ? loaderNotes : messages).add(text);
    return VK_FALSE;
  }

  private IllegalStateException missing(String what) {
    String notes = loaderNotes.isEmpty() ? "" : "\n" + String.join("\n", loaderNotes);
    return new IllegalStateException(what + ADVICE + notes);
  }
}
