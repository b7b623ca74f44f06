package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.imageInfo;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Misuse throws before Vulkan is called, so each device still closes without a message. */
class MisuseTest {
  @OnEveryBackend
  void wrongImageIsRefusedByNameAndLeaksNothing(Setup setup) {
    try (var calls = new Interceptor(setup.open());
        MemoryStack stack = stackPush()) {
      var ledger = new Ledger(calls);
      HeadlessDevice headless = calls.headless();
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      Map<String, Image> wrong =
          Map.of(
              "B8G8R8A8_UNORM", headless.createImage(VK_FORMAT_B8G8R8A8_UNORM, SIZE, SIZE),
              "16x15", headless.createImage(RGBA, SIZE, SIZE - 1),
              "sample", headless.createImage(RGBA, SIZE, SIZE, 4, 1),
              "COLOR_ATTACHMENT",
                  headless.device().createImage(imageInfo(VK_IMAGE_USAGE_TRANSFER_SRC_BIT, stack)),
              "TRANSFER_SRC",
                  headless
                      .device()
                      .createImage(imageInfo(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, stack)));
      Image right = screen(headless);
      right.view();
      Map<String, Integer> before = ledger.alive();

      wrong.forEach(
          (cause, image) -> {
            assertRefused(
                IllegalArgumentException.class,
                () -> pass.targets(SIZE, SIZE).colorImage(image).create(),
                "Forward",
                "Color",
                cause);
            assertRefused(
                IllegalArgumentException.class,
                () ->
                    pass.targets(SIZE, SIZE)
                        .createForEach(List.of(right, image), ForwardTargets.Builder::colorImage),
                "Forward",
                "Color",
                cause);
          });
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.targets(SIZE, SIZE).layers(2).colorImage(right).create(),
          "Forward",
          "Color",
          "layer");

      assertThat(ledger.alive()).isEqualTo(before);
    }
  }

  @Test
  void missingSharedOrForeignImageIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        HeadlessDevice other = Driver.LAVAPIPE.open()) {
      DeferredRenderPass pass = new DeferredScene(headless, Backend.AUTO).pass;
      Image image = screen(headless);

      assertThatThrownBy(() -> pass.targets(SIZE, SIZE).create())
          .hasMessageContainingAll("Deferred", "Screen");
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.targets(SIZE, SIZE).screenImage(image).albedoImage(image).create(),
          "Deferred",
          "Screen",
          "Albedo");
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.targets(SIZE, SIZE).screenImage(screen(other)).create(),
          "Deferred",
          "Screen",
          "device");
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.targets(0, SIZE).screenImage(image).create(),
          "Deferred",
          "0x16");
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.recorder(other.beginCommands()),
          "Deferred",
          "device");
    }
  }

  @Test
  void imageThatVulkanForbidsIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        MemoryStack stack = stackPush()) {
      int usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
      Map<String, VkImageCreateInfo> wrong =
          Map.of(
              "6 levels", imageInfo(usage, stack).mipLevels(6),
              "2 levels", imageInfo(usage, stack).samples(4).mipLevels(2),
              "3 samples", imageInfo(usage, stack).samples(3),
              "0 layers", imageInfo(usage, stack).arrayLayers(0),
              "2D", imageInfo(usage, stack).imageType(VK_IMAGE_TYPE_3D));

      wrong.forEach(
          (cause, info) ->
              assertRefused(
                  IllegalArgumentException.class,
                  () -> headless.device().createImage(info),
                  cause));
      assertThat(
              headless.device().createImage(imageInfo(usage, stack).mipLevels(5)).level(4).width())
          .isOne();
    }
  }

  @Test
  void impossibleFormatOrSampleCountIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      for (int format :
          new int[] {
            VK_FORMAT_UNDEFINED, VK_FORMAT_D32_SFLOAT, VK_FORMAT_BC1_RGB_UNORM_BLOCK, -1
          }) {
        assertThatThrownBy(
                () -> TriangleRenderPass.on(headless.device()).screenFormat(format).create())
            .hasMessageContainingAll("Triangle", "Screen");
      }
      for (int samples : new int[] {0, 3, -1, 128}) {
        assertRefused(
            IllegalArgumentException.class,
            () -> SmoothRenderPass.on(headless.device()).samples(samples).create(),
            "Smooth",
            "sample");
      }
    }
  }

  @OnEveryBackend(localRead = true)
  void staleStateThrowsAndThePassCarriesOn(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets targets = scene.targets();

      submit(
          headless,
          commands -> {
            DeferredRecorder recorder = scene.pass.recorder(commands);
            var geometry = recorder.begin(targets).bind(scene.geometry);
            // Made while the state is fresh, which gets them past the compile-time guard.
            List<ThrowingCallable> stale =
                List.of(
                    geometry::nextLighting,
                    geometry::commandBuffer,
                    later(geometry::draw, 3),
                    later(geometry::bind, scene.geometry));
            var lighting = geometry.nextLighting();
            stale.forEach(
                call -> assertRefused(IllegalStateException.class, call, "Deferred", "Geometry"));
            assertRefused(
                IllegalStateException.class,
                later(recorder::begin, targets),
                "Deferred",
                "Lighting");
            ThrowingCallable endAgain = lighting::end;
            lighting.end();
            assertRefused(IllegalStateException.class, endAgain, "Deferred", "Lighting");
            scene.record(recorder, targets, 1);
          });

      scene.assertShows(targets, 1);
    }
  }

  @OnEveryBackend(localRead = true)
  void recordEndsThePassWhenItsFunctionThrows(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets targets = scene.targets();

      submit(
          headless,
          commands -> {
            DeferredRecorder recorder = scene.pass.recorder(commands);
            assertThatThrownBy(
                    () ->
                        recorder.record(
                            targets,
                            geometry -> {
                              throw new ArithmeticException("the user's own");
                            }))
                .isInstanceOf(ArithmeticException.class);
            scene.record(recorder, targets, 2);
          });

      scene.assertShows(targets, 2);
    }
  }

  @OnEveryBackend(localRead = true)
  void recorderLeftInAPassIsReusedOnceItAndItsBufferAreReset(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        MemoryStack stack = stackPush()) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets targets = scene.targets();
      VkCommandBuffer commands = headless.beginCommands();
      DeferredRecorder recorder = scene.pass.recorder(commands);
      assertRefused(
          IllegalArgumentException.class,
          () ->
              recorder
                  .begin(targets)
                  .bind(scene.geometry)
                  .pushConstants(VK_SHADER_STAGE_VERTEX_BIT, 0, ByteBuffer.allocate(4))
                  .nextLighting()
                  .end(),
          "Deferred.Geometry",
          "heap buffer");
      assertRefused(
          IllegalStateException.class,
          () -> scene.record(recorder, targets, 2),
          "Deferred",
          "Geometry",
          "reset");

      recorder.reset();
      vkResetCommandBuffer(commands, 0);
      vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
      scene.record(recorder, targets, 2);
      headless.submit(commands);

      scene.assertShows(targets, 2);
    }
  }

  @OnEveryBackend
  void closedObjectsThrow(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      Image image = screen(headless);
      var orphan = pass.targets(SIZE, SIZE).colorImage(image).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var pipeline = shading(pass.mainSubpass(), "outColor = vec4(1);").create();
      VkCommandBuffer commands = headless.beginCommands();
      ForwardRecorder recorder = pass.recorder(commands);

      image.close();
      assertClosed(() -> recorder.begin(orphan).end(), "Forward", "Color");
      assertClosed(() -> pass.targets(SIZE, SIZE).colorImage(image).create(), "Forward", "Color");

      pipeline.close();
      var main = recorder.begin(targets);
      assertClosed(() -> main.bind(pipeline), "Forward", "Main");
      main.end();
      headless.free(commands);

      pass.close();
      pass.close();
      assertClosed(() -> recorder.begin(targets).end(), "Forward");
      assertClosed(() -> pass.targets(SIZE, SIZE).create(), "Forward");
      assertClosed(() -> shading(pass.mainSubpass(), "outColor = vec4(1);").create(), "Forward");
      assertClosed(pass::handle, "Forward");

      headless.device().close();
      assertClosed(() -> ForwardRenderPass.on(headless.device()).create());
      assertClosed(() -> screen(headless));
    }
  }

  @OnEveryBackend
  void targetsOfAnIncompatibleInstanceAreRefused(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var single =
          SmoothRenderPass.on(headless.device()).samples(1).backend(setup.backend()).create();
      var targets =
          SmoothRenderPass.on(headless.device())
              .samples(4)
              .backend(setup.backend())
              .create()
              .targets(SIZE, SIZE)
              .create();

      submit(
          headless,
          commands ->
              assertRefused(
                  IllegalArgumentException.class,
                  () -> single.recorder(commands).begin(targets).end(),
                  "Smooth",
                  "targets"));
    }
  }

  private static void assertClosed(ThrowingCallable call, String... names) {
    assertThatThrownBy(call)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("closed")
        .matches(
            e -> Stream.of(names).allMatch(e.getMessage()::contains), "names " + List.of(names));
  }

  private static <T> ThrowingCallable later(Function<T, ?> call, T argument) {
    return () -> {
      Object unused = call.apply(argument);
    };
  }
}
