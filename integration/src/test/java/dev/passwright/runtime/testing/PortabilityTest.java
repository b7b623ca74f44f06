package dev.passwright.runtime.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR;
import static org.lwjgl.vulkan.VK10.VK_API_VERSION_1_0;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;

/** No software driver has the portability subset, so a device is made to claim it. */
class PortabilityTest {
  private static final int SUBSET =
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR;

  @Test
  void subsetIsEnabledOnVulkan10WithTheFeaturesThatItOffers() {
    try (Interceptor device = new Interceptor(Driver.SWIFTSHADER.open());
        MemoryStack stack = stackPush()) {
      device.around(
          "vkGetPhysicalDeviceFeatures2",
          call -> {
            long asked = memGetAddress(call.argument(1) + VkBaseInStructure.PNEXT);
            if (VkBaseInStructure.nsType(asked) == SUBSET) {
              VkPhysicalDevicePortabilitySubsetFeaturesKHR.create(asked)
                  .mutableComparisonSamplers(true);
            }
            return 0;
          });
      Set<String> offered = Set.of("VK_KHR_portability_subset");
      var physical = device.headless().vk().getPhysicalDevice();
      var adapter = new Adapter(physical, "Portable", 0, VK_API_VERSION_1_0, 0, offered);

      VkDeviceCreateInfo info =
          new DeviceOptions(adapter, VK_API_VERSION_1_0, false, Set.of(), Set.of(), Set.of())
              .createInfo(stack);

      assertThat(info.ppEnabledExtensionNames().getStringUTF8(0)).isIn(offered);
      var features = VkPhysicalDevicePortabilitySubsetFeaturesKHR.create(info.pNext());
      assertThat(features.sType()).isEqualTo(SUBSET);
      assertThat(features.mutableComparisonSamplers()).isTrue();
      assertThat(features.triangleFans()).isFalse();
    }
  }
}
