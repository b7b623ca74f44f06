package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.*;

/** Older versions and missing features: a pass falls back, or is refused by name. */
class LesserDevicesTest {
  private static final String LOCAL_READ = "VK_KHR_dynamic_rendering_local_read";

  @OnEveryDriver
  void vulkan10InstanceRunsDeferredShading(Driver driver) {
    assertDraws(
        driver.builder().apiVersion(VK_API_VERSION_1_0), Backend.RENDER_PASS, "dynamicRendering");
  }

  @Test
  void autoTakesDynamicRenderingWhereLocalReadIsEnabled() {
    assertDraws(Driver.SWIFTSHADER.builder(), Backend.DYNAMIC, "local read");
    assertDraws(
        Driver.SWIFTSHADER.builder().without("synchronization2"), Backend.DYNAMIC, "local read");
    assertDraws(
        Driver.SWIFTSHADER.builder().apiVersion(VK_API_VERSION_1_1).deviceExtensions(LOCAL_READ),
        Backend.DYNAMIC,
        "local read");
  }

  @Test
  void autoFallsBackToRenderPassesWithoutLocalRead() {
    assertDraws(
        Driver.LAVAPIPE.builder().without(LOCAL_READ),
        Backend.RENDER_PASS,
        "dynamicRenderingLocalRead");
    assertDraws(
        Driver.SWIFTSHADER.builder().without(LOCAL_READ),
        Backend.RENDER_PASS,
        "dynamicRenderingLocalRead");
  }

  @OnEveryBackend
  void extensionsOnVulkan10StandInForLaterVersions(Setup setup) {
    try (HeadlessDevice headless =
        setup
            .driver()
            .builder()
            .apiVersion(VK_API_VERSION_1_0)
            .deviceExtensions("VK_KHR_dynamic_rendering", "VK_KHR_synchronization2")
            .create()) {
      var pass = ResolvedDepthRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();

      twice(headless, commands -> pass.recorder(commands).depthClear(0.25f).begin(targets).end());

      assertThat(headless.read(targets, ResolvedDepth.FlatDepth.class).depth(1, 1))
          .isEqualTo(0.25f);
    }
  }

  @OnEveryDriver
  void featureThatIsNotEnabledIsRefusedByName(Driver driver) {
    try (HeadlessDevice headless =
        driver.builder().apiVersion(VK_API_VERSION_1_0).without("VK_KHR_swapchain").create()) {
      RenderDevice device = headless.device();

      assertUnsupported(
          TriangleRenderPass.on(device).screenFormat(RGBA)::create,
          "Triangle",
          "Screen",
          "VK_KHR_swapchain");
      assertUnsupported(StereoRenderPass.on(device)::create, "Stereo", "Both", "multiview");
      assertUnsupported(
          ResolvedDepthRenderPass.on(device)::create,
          "ResolvedDepth",
          "FlatDepth",
          "VK_KHR_depth_stencil_resolve");
      assertUnsupported(
          ForwardRenderPass.on(device).backend(Backend.DYNAMIC)::create,
          "Forward",
          "dynamicRendering");
    }
  }

  @Test
  void dynamicRenderingOfInputsWithoutLocalReadIsRefusedByName() {
    try (HeadlessDevice headless = Driver.LAVAPIPE.builder().without(LOCAL_READ).create()) {
      assertUnsupported(
          () -> new DeferredScene(headless, Backend.DYNAMIC), "Deferred", "Lighting", LOCAL_READ);
    }
  }

  @Test
  void differentBlendsWithoutIndependentBlendAreRefusedByName() {
    try (HeadlessDevice headless =
        Driver.SWIFTSHADER.builder().without("independentBlend").create()) {
      var scene = new DeferredScene(headless, Backend.AUTO);
      DeferredTargets targets = scene.targets();
      scene.draw(targets, 0);
      scene.assertShows(targets, 0);

      assertUnsupported(
          shading(scene.pass.geometrySubpass(), "outAlbedo = outNormal = vec4(1);")
                  .blend(1, Blend.ALPHA)
              ::create,
          "Deferred",
          "Geometry",
          "independentBlend");
    }
  }

  @OnEveryDriver
  void formatSampleCountOrSizeBeyondTheDeviceIsRefusedByName(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      RenderDevice device = headless.device();
      var pass = ForwardRenderPass.on(device).create();

      assertUnsupported(
          TriangleRenderPass.on(device).screenFormat(VK_FORMAT_R4G4_UNORM_PACK8)::create,
          "Triangle",
          "Screen",
          "R4G4_UNORM_PACK8");
      assertUnsupported(
          SmoothRenderPass.on(device).samples(16)::create, "Smooth", "Color", "16 samples");
      assertUnsupported(() -> pass.targets(1 << 20, 1).create(), "Forward", "maxFramebufferWidth");
      assertUnsupported(
          () -> pass.targets(1, 1).layers(1 << 20).create(), "Forward", "maxFramebufferLayers");
    }
  }

  @Test
  void firstCandidateFormatThatTheDeviceSupportsIsTaken() {
    try (var calls = new Interceptor(Driver.SWIFTSHADER.open())) {
      var before = new DeferredScene(calls.headless(), Backend.AUTO);
      calls.after(
          "vkGetPhysicalDeviceFormatProperties",
          call -> {
            if ((int) call.argument(1) == VK_FORMAT_D32_SFLOAT) {
              MemoryUtil.memSet(call.argument(2), 0, VkFormatProperties.SIZEOF);
            }
          });
      var after = new DeferredScene(calls.headless(), Backend.AUTO);
      DeferredTargets targets = after.targets();
      after.draw(targets, 0);

      after.assertShows(targets, 0);
      assertThat(before.pass.format(Deferred.Depth.class)).isEqualTo(VK_FORMAT_D32_SFLOAT);
      assertThat(targets.depthImage().format()).isEqualTo(VK_FORMAT_D16_UNORM);
    }
  }

  @Test
  void everyLimitThatAPassExceedsIsNamed() {
    try (var calls = new Interceptor(Driver.SWIFTSHADER.open());
        MemoryStack stack = stackPush()) {
      calls.after(
          "vkGetPhysicalDeviceProperties2",
          call -> {
            long limits =
                VkPhysicalDeviceProperties2.create(call.argument(1))
                    .properties()
                    .limits()
                    .address();
            MemoryUtil.memPutInt(limits + VkPhysicalDeviceLimits.MAXCOLORATTACHMENTS, 1);
            MemoryUtil.memPutInt(
                limits + VkPhysicalDeviceLimits.MAXPERSTAGEDESCRIPTORINPUTATTACHMENTS, 2);
          });
      VkDevice vk = calls.headless().vk();
      String[] names = {
        "Geometry", "maxColorAttachments", "Lighting", "maxPerStageDescriptorInputAttachments"
      };

      try (RenderDevice small =
          RenderDevice.wrap(vk, VkDeviceCreateInfo.calloc(stack).sType$Default())) {
        assertUnsupported(DeferredRenderPass.on(small).screenFormat(RGBA)::create, names);
      }
      assertThat(
              String.join("\n", DeferredRenderPass.requirements().unmetBy(vk.getPhysicalDevice())))
          .contains(names);
    }
  }

  @Test
  void passSaysWhatItNeedsWithoutADevice() {
    assertThat(ForwardRenderPass.requirements().features(Backend.AUTO)).isEmpty();
    assertThat(ForwardRenderPass.requirements().features(Backend.DYNAMIC))
        .containsOnly(Feature.DYNAMIC_RENDERING);
    assertThat(StereoRenderPass.requirements().features(Backend.RENDER_PASS))
        .containsOnly(Feature.MULTIVIEW);
    assertThat(DeferredRenderPass.requirements().features(Backend.RENDER_PASS))
        .containsOnly(Feature.SWAPCHAIN);
    assertThat(DeferredRenderPass.requirements().features(Backend.DYNAMIC))
        .containsOnly(
            Feature.SWAPCHAIN, Feature.DYNAMIC_RENDERING, Feature.DYNAMIC_RENDERING_LOCAL_READ);
  }

  @OnEveryDriver
  void requirementsJudgeWhatADeviceOffersAndNotWhatIsEnabled(Driver driver) {
    try (HeadlessDevice headless = driver.builder().without("multiview").create()) {
      assertThat(StereoRenderPass.requirements().unmetBy(headless.vk().getPhysicalDevice()))
          .isEmpty();
      assertThat(DeferredRenderPass.requirements().unmetBy(headless.vk().getPhysicalDevice()))
          .isEmpty();
      assertUnsupported(StereoRenderPass.on(headless.device())::create, "multiview");
    }
  }

  private static void assertDraws(HeadlessDevice.Builder device, Backend chosen, String reason) {
    try (HeadlessDevice headless = device.create()) {
      var scene = new DeferredScene(headless, Backend.AUTO);
      DeferredTargets targets = scene.targets();
      scene.draw(targets, 0);
      scene.draw(targets, 1);

      scene.assertShows(targets, 1);
      assertThat(scene.pass.backend()).isEqualTo(chosen);
      assertThat(scene.pass.backendReason()).contains(reason);
    }
  }

  private static void assertUnsupported(ThrowingCallable call, String... names) {
    assertRefused(UnsupportedPassException.class, call, names);
  }
}
