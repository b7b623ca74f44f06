package dev.passwright.integration.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_MAKE_VERSION;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK12;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceDynamicRenderingFeatures;
import org.lwjgl.vulkan.VkSemaphoreCreateInfo;
import org.lwjgl.vulkan.VkSemaphoreTypeCreateInfo;

/** Every rendering test trusts this device to report faults, so each kind is provoked here. */
class HeadlessDeviceTest {
  @OnEveryDriver
  void everyHazardBetweenSubmissionsIsReportedWithoutLimit(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      race(headless, 31);

      assertThat(headless.takeMessages())
          .hasSize(30)
          .allMatch(message -> message.contains("SYNC-HAZARD-WRITE-AFTER-WRITE"));
    }
  }

  /** Fails outside {@code bin/with-drivers}, which switches this check on. */
  @Test
  void loadThatRacesThePreviousStoreIsReported() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        MemoryStack stack = stackPush()) {
      Image image = headless.createImage(VK_FORMAT_R8G8B8A8_UNORM, 4, 4);
      headless.prepare(image, VK_IMAGE_LAYOUT_GENERAL);
      var color =
          VkRenderingAttachmentInfo.calloc(1, stack)
              .sType$Default()
              .imageView(image.view())
              .imageLayout(VK_IMAGE_LAYOUT_GENERAL)
              .loadOp(VK_ATTACHMENT_LOAD_OP_LOAD)
              .storeOp(VK_ATTACHMENT_STORE_OP_STORE);
      var info =
          VkRenderingInfo.calloc(stack).sType$Default().layerCount(1).pColorAttachments(color);
      info.renderArea().extent().set(4, 4);

      VkCommandBuffer commands = headless.beginCommands();
      for (int pass = 0; pass < 2; pass++) {
        VK13.vkCmdBeginRendering(commands, info);
        VK13.vkCmdEndRendering(commands);
      }

      assertThat(headless.takeMessages())
          .anyMatch(message -> message.contains("SYNC-HAZARD-READ-AFTER-WRITE"));
    }
  }

  @Test
  void messageThatNobodyTookFailsTheClose() {
    HeadlessDevice headless = Driver.SWIFTSHADER.open();
    race(headless, 2);

    assertThatThrownBy(headless::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("SwiftShader", "SYNC-HAZARD");
    assertThatThrownBy(headless::beginCommands).hasMessageContaining("closed");
  }

  @Test
  void leakedObjectFailsTheClose() {
    HeadlessDevice headless = Driver.SWIFTSHADER.open();
    try (MemoryStack stack = stackPush()) {
      vkCreateFence(
          headless.vk(), VkFenceCreateInfo.calloc(stack).sType$Default(), null, new long[1]);
    }

    assertThatThrownBy(headless::close)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("VkFence");
  }

  @OnEveryDriver
  void lowerVersionsLoseWhatLaterOnesBring(Driver driver) {
    List<Feature> byVersion =
        List.of(Feature.MULTIVIEW, Feature.DEPTH_STENCIL_RESOLVE, Feature.DYNAMIC_RENDERING);
    List<Integer> versions = List.of(VK_API_VERSION_1_0, VK_API_VERSION_1_1, VK_API_VERSION_1_2);
    for (int minor = 0; minor < versions.size(); minor++) {
      try (HeadlessDevice headless = driver.builder().apiVersion(versions.get(minor)).create()) {
        assertThat(byVersion.stream().filter(headless.device()::has))
            .isEqualTo(byVersion.subList(0, minor));
      }
    }
  }

  @Test
  void leavingOutAFeatureLeavesOutWhatNeedsIt() {
    try (HeadlessDevice headless =
        Driver.SWIFTSHADER.builder().without("dynamicRendering", "independentBlend").create()) {
      assertThat(List.of(Feature.values()).stream().filter(headless.device()::has))
          .contains(Feature.SYNCHRONIZATION_2)
          .doesNotContain(
              Feature.DYNAMIC_RENDERING,
              Feature.DYNAMIC_RENDERING_LOCAL_READ,
              Feature.INDEPENDENT_BLEND);
    }
  }

  @OnEveryDriver
  void extensionThatAVersionTookInBringsItsFeature(Driver driver) {
    String[] offered =
        Stream.of(
                "VK_KHR_draw_indirect_count",
                "VK_KHR_shader_draw_parameters",
                "VK_KHR_sampler_mirror_clamp_to_edge",
                "VK_EXT_descriptor_indexing",
                "VK_EXT_sampler_filter_minmax",
                "VK_EXT_shader_viewport_index_layer",
                "VK_KHR_push_descriptor")
            .filter(driver::offers)
            .toArray(String[]::new);
    assertThat(offered).hasSizeGreaterThan(1);
    for (int minor = 1; minor <= driver.minorVersion(); minor++) {
      // The layer judges the create info, and close() fails on what it says.
      driver
          .builder()
          .apiVersion(VK_MAKE_VERSION(1, minor, 0))
          .deviceExtensions(offered)
          .create()
          .close();
    }
  }

  @OnEveryDriver
  void featuresAreEnabledByNameInAVersionOrAnExtension(Driver driver) {
    var old = driver.builder().apiVersion(VK_API_VERSION_1_0);
    assertThat(timelineMessages(driver.builder())).singleElement().asString().contains("03252");
    assertThat(timelineMessages(driver.builder().features("timelineSemaphore"))).isEmpty();
    assertThatThrownBy(old.features("timelineSemaphore")::create)
        .hasMessageContainingAll("timelineSemaphore", "Vulkan 1.0", "deviceExtensions");
    assertThat(timelineMessages(old.deviceExtensions("VK_KHR_timeline_semaphore"))).isEmpty();
    assertThatThrownBy(
            driver.builder().features("imageCubeArray").without("imageCubeArray")::create)
        .hasMessageContainingAll("imageCubeArray", "without");
  }

  private static List<String> timelineMessages(HeadlessDevice.Builder builder) {
    try (HeadlessDevice headless = builder.create();
        MemoryStack stack = stackPush()) {
      var type = VkSemaphoreTypeCreateInfo.calloc(stack).sType$Default();
      type.semaphoreType(VK12.VK_SEMAPHORE_TYPE_TIMELINE);
      long[] semaphore = {0};
      var info = VkSemaphoreCreateInfo.calloc(stack).sType$Default().pNext(type);
      VK10.vkCreateSemaphore(headless.vk(), info, null, semaphore);
      VK10.vkDestroySemaphore(headless.vk(), semaphore[0], null);
      return headless.takeMessages();
    }
  }

  @Test
  void featureWhoseFunctionsAreMissingIsNotUsed() {
    try (HeadlessDevice old = Driver.SWIFTSHADER.builder().apiVersion(VK_API_VERSION_1_1).create();
        MemoryStack stack = stackPush()) {
      var dynamic = VkPhysicalDeviceDynamicRenderingFeatures.calloc(stack).sType$Default();
      var claimed =
          VkDeviceCreateInfo.calloc(stack)
              .pNext(dynamic.dynamicRendering(true))
              .ppEnabledExtensionNames(stack.pointers(stack.UTF8("VK_KHR_dynamic_rendering")));
      var overstated =
          new VkDevice(
              old.vk().address(), old.vk().getPhysicalDevice(), claimed, VK13.VK_API_VERSION_1_3);

      for (VkDevice vk : List.of(old.vk(), overstated)) {
        try (RenderDevice device = RenderDevice.wrap(vk, claimed)) {
          assertThat(Stream.of(Feature.DYNAMIC_RENDERING, Feature.DEPTH_STENCIL_RESOLVE))
              .noneMatch(device::has);
        }
      }
    }
  }

  @Test
  void whatTheMachineLacksIsNamed() {
    assertThatThrownBy(HeadlessDevice.builder().deviceName("Voodoo")::create)
        .hasMessageContainingAll("Voodoo", "SwiftShader", "llvmpipe");
    assertThatThrownBy(Driver.LAVAPIPE.builder().deviceExtensions("VK_NO_such")::create)
        .hasMessageContainingAll("llvmpipe", "VK_NO_such");
    assertThatThrownBy(HeadlessDevice.builder().instanceExtensions("VK_NO_such")::create)
        .hasMessageContaining("VK_NO_such");
    assertThatThrownBy(() -> HeadlessDevice.builder().without("multiveiw"))
        .hasMessageContainingAll("multiveiw", "multiview");
    assertThatThrownBy(() -> HeadlessDevice.builder().apiVersion(13))
        .hasMessageContaining("VK_API_VERSION");
  }

  @Test
  void commandBufferIsSubmittedOnce() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      VkCommandBuffer commands = headless.beginCommands();
      headless.submit(commands);

      assertThatThrownBy(() -> headless.submit(commands))
          .hasMessageContaining("not being recorded");
      assertThatThrownBy(() -> headless.free(commands)).hasMessageContaining("submitted");
    }
  }

  /** Clears one image in several submissions, with nothing to order them. */
  private static void race(HeadlessDevice headless, int submissions) {
    Image image = headless.createImage(VK_FORMAT_R8G8B8A8_UNORM, 4, 4);
    headless.prepare(image, VK_IMAGE_LAYOUT_GENERAL);
    try (MemoryStack stack = stackPush()) {
      var range = VkImageSubresourceRange.calloc(stack).set(image.aspects(), 0, 1, 0, 1);
      var black = VkClearColorValue.calloc(stack);
      for (int i = 0; i < submissions; i++) {
        VkCommandBuffer commands = headless.beginCommands();
        vkCmdClearColorImage(commands, image.handle(), VK_IMAGE_LAYOUT_GENERAL, black, range);
        headless.submit(commands);
      }
    }
  }
}
