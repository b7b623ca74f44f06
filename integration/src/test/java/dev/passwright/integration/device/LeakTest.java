package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.screen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.VulkanException;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Nothing is left behind, whether an operation fails halfway or is repeated for a long time. */
class LeakTest {
  @Test
  void ledgerSeesObjectsAndNativeMemory() {
    try (var calls = new Interceptor(Driver.SWIFTSHADER.open())) {
      var ledger = new Ledger(calls);
      int blocks = Ledger.nativeBlocks();

      screen(calls.headless());

      assertThat(ledger.alive()).isEqualTo(Map.of("Image", 1, "Memory", 1));
      assertThat(Ledger.nativeBlocks())
          .as("blocks; needs -Dorg.lwjgl.util.DebugAllocator=true")
          .isGreaterThan(blocks);
    }
  }

  @OnEveryBackend(localRead = true)
  void eachCallFailingInTurnLeavesNothingBehind(Setup setup) {
    Set<String> failed =
        failEachCall(
            setup,
            (headless, ledger) -> {
              var pass =
                  sweep(
                      ledger,
                      "Deferred",
                      DeferredRenderPass.on(headless.device())
                              .screenFormat(RGBA)
                              .backend(setup.backend())
                          ::create);
              List<Image> swapchain =
                  List.of(sweep(ledger, "", () -> screen(headless)), screen(headless));
              // A view of the user's image belongs to that image, and outlives a failure by design.
              swapchain.forEach(Image::view);
              sweep(
                  ledger,
                  "Deferred",
                  () ->
                      pass.targets(SIZE, SIZE)
                          .createForEach(swapchain, DeferredTargets.Builder::screenImage));
              sweep(ledger, "Deferred.Geometry", () -> DeferredScene.geometry(pass));
              sweep(ledger, "Deferred.Lighting", () -> DeferredScene.lighting(pass));

              var scene = new DeferredScene(headless, setup.backend());
              DeferredTargets targets = scene.targets();
              scene.draw(targets, 1);
              scene.assertShows(targets, 1);
            });

    assertThat(failed)
        .contains(
            "vkCreateImage",
            "vkAllocateMemory",
            "vkBindImageMemory",
            "vkCreateImageView",
            "vkCreateDescriptorSetLayout",
            "vkCreateDescriptorPool",
            "vkAllocateDescriptorSets",
            "vkCreateShaderModule",
            "vkCreatePipelineLayout",
            "vkCreateGraphicsPipelines");
  }

  @OnEveryDriver
  void eachCallOfAResolvingPassFailingInTurnLeavesNothingBehind(Driver driver) {
    Set<String> failed =
        failEachCall(
            new Setup(driver, Backend.RENDER_PASS),
            (headless, ledger) -> {
              var pass =
                  sweep(
                      ledger,
                      "ResolvedDepth",
                      ResolvedDepthRenderPass.on(headless.device()).backend(Backend.RENDER_PASS)
                          ::create);
              sweep(ledger, "ResolvedDepth", pass.targets(SIZE, SIZE)::create);
            });

    assertThat(failed).contains("vkCreateRenderPass2", "vkCreateFramebuffer");
  }

  @OnEveryBackend(localRead = true)
  void thousandCreateResizeAndCloseCyclesLeaveNothingBehind(Setup setup) {
    try (var calls = new Interceptor(setup.open())) {
      var ledger = new Ledger(calls);
      cycle(calls.headless(), setup.backend(), 0);
      int blocks = Ledger.nativeBlocks();

      for (int i = 1; i <= 1000; i++) {
        cycle(calls.headless(), setup.backend(), i);
      }

      assertThat(ledger.alive()).isEmpty();
      assertThat(Ledger.nativeBlocks()).isEqualTo(blocks);
    }
  }

  private static void cycle(HeadlessDevice headless, Backend backend, int number) {
    try (var pass =
            DeferredRenderPass.on(headless.device()).screenFormat(RGBA).backend(backend).create();
        Image small = screen(headless);
        Image large = headless.createImage(RGBA, SIZE + 1 + number % 7, SIZE)) {
      // Pipelines are slow to make. These and the second targets are left for the pass to close.
      if (number % 100 == 0) {
        DeferredScene.lighting(pass);
      }
      pass.targets(SIZE, SIZE).screenImage(small).create().close();
      pass.targets(large.width(), SIZE).screenImage(large).create();
    }
  }

  /** Runs {@code steps} on a device of their own, and returns the functions that failed. */
  static Set<String> failEachCall(Setup setup, BiConsumer<HeadlessDevice, Ledger> steps) {
    // What LWJGL allocates once for the whole JVM must not count.
    try (var calls = new Interceptor(setup.open())) {
      steps.accept(calls.headless(), new Ledger(calls));
    }
    int blocks = Ledger.nativeBlocks();
    Ledger ledger;
    try (var calls = new Interceptor(setup.open())) {
      ledger = new Ledger(calls);
      steps.accept(calls.headless(), ledger);
    }
    assertThat(ledger.alive()).isEmpty();
    assertThat(Ledger.nativeBlocks()).isEqualTo(blocks);
    return ledger.failed();
  }

  /** Fails the first call of {@code step}, then the second, and so on until the step is through. */
  static <T> T sweep(Ledger ledger, String owner, Supplier<T> step) {
    Map<String, Integer> before = ledger.alive();
    for (int call = 0; ; call++) {
      ledger.failAfter(call);
      try {
        T made = step.get();
        assertThat(ledger.heal()).as("call %d failed unnoticed", call).isFalse();
        return made;
      } catch (VulkanException e) {
        assertThat(ledger.heal()).isTrue();
        assertThat(e.result()).isEqualTo(Ledger.FAILURE);
        assertThat(e).hasMessageContainingAll(owner, "VK_ERROR_OUT_OF_DEVICE_MEMORY");
        assertThat(ledger.alive()).as("after: %s", e.getMessage()).isEqualTo(before);
      }
    }
  }
}
