package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The runtime as a guest in an engine: it borrows images, and labels what it makes. */
class GuestTest {
  @OnEveryBackend(localRead = true)
  void objectsAreNamedAfterTheirDeclarations(Setup setup) {
    try (var calls = new Interceptor(setup.open())) {
      Map<Long, String> names = new HashMap<>();
      calls.before(
          "vkSetDebugUtilsObjectNameEXT",
          call -> {
            var info = VkDebugUtilsObjectNameInfoEXT.create(call.argument(1));
            names.put(info.objectHandle(), info.pObjectNameString());
          });
      var scene = new DeferredScene(calls.headless(), setup.backend());
      DeferredTargets targets = scene.targets();

      assertThat(names.get(targets.albedoImage().handle())).contains("Deferred", "Albedo");
      assertThat(names.get(targets.depthImage().view())).contains("Deferred", "Depth");
      assertThat(names.get(scene.lighting.handle())).contains("Deferred", "Lighting");
      assertThat(names.get(scene.pass.handle()))
          .isEqualTo(setup.backend() == Backend.DYNAMIC ? null : "Deferred");
      assertThat(names.get(targets.framebuffer())).isEqualTo(names.get(scene.pass.handle()));
      assertThat(names.get(scene.lighting.layout())).isEqualTo("Deferred.Lighting");
    }
  }

  @OnEveryBackend
  void wrappedImageIsDrawnToAndNeverDestroyed(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      Image engines = screen(headless);
      try (var pass =
              TriangleRenderPass.on(headless.device())
                  .screenFormat(RGBA)
                  .backend(setup.backend())
                  .create();
          Image borrowed =
              headless
                  .device()
                  .wrapImage(
                      engines.handle(), RGBA, SIZE, SIZE, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)) {
        var targets = pass.targets(SIZE, SIZE).screenImage(borrowed).create();
        twice(
            headless,
            commands -> pass.recorder(commands).screenClear(0, 1, 0, 1).begin(targets).end());
        headless.waitIdle();

        assertThat(pass.waitStage()).isEqualTo(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT);
      }

      assertFilled(headless.read(engines, KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR), GREEN);
      assertRefused(
          IllegalArgumentException.class,
          () ->
              headless
                  .device()
                  .wrapImage(VK_NULL_HANDLE, RGBA, SIZE, SIZE, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT),
          "VK_NULL_HANDLE");
    }
  }

  @OnEveryBackend(localRead = true)
  void threadsShareOnePassWithItsPipelines(Setup setup) {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      var jobs =
          IntStream.range(0, 4)
              .mapToObj(
                  frame ->
                      CompletableFuture.supplyAsync(
                          () -> {
                            for (int i = 0; i < 20; i++) {
                              scene.targets().close();
                            }
                            DeferredTargets targets = scene.targets();
                            scene.draw(targets, frame);
                            return targets;
                          },
                          threads))
              .toList();

      for (int frame = 0; frame < jobs.size(); frame++) {
        scene.assertShows(jobs.get(frame).join(), frame);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void bareInstanceWithoutVersionLayerOrDebugUtilsIsEnough() {
    try (MemoryStack stack = stackPush()) {
      PointerBuffer handle = stack.mallocPointer(1);
      var instanceInfo = VkInstanceCreateInfo.calloc(stack).sType$Default();
      assertThat(vkCreateInstance(instanceInfo, null, handle)).isZero();
      var instance = new VkInstance(handle.get(0), instanceInfo);
      assertThat(vkEnumeratePhysicalDevices(instance, stack.ints(1), handle)).isNotNegative();
      var physical = new VkPhysicalDevice(handle.get(0), instance);
      var info =
          VkDeviceCreateInfo.calloc(stack)
              .sType$Default()
              .pQueueCreateInfos(
                  VkDeviceQueueCreateInfo.calloc(1, stack)
                      .sType$Default()
                      .pQueuePriorities(stack.floats(1)));
      assertThat(vkCreateDevice(physical, info, null, handle)).isZero();
      var vk = new VkDevice(handle.get(0), physical, info);

      try (RenderDevice device = RenderDevice.wrap(vk, info)) {
        var pass = ForwardRenderPass.on(device).create();

        assertThat(Stream.of(Feature.values()).filter(device::has)).isEmpty();
        assertThat(pass.targets(SIZE, SIZE).create().framebuffer()).isNotZero();
        assertThat(shading(pass.mainSubpass(), "outColor = vec4(1);").create().handle())
            .isNotZero();
      } finally {
        vkDestroyDevice(vk, null);
        vkDestroyInstance(instance, null);
      }
    }
  }
}
