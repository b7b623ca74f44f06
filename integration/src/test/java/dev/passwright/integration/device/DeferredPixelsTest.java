package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.stream.Stream;

/** The main job: a declared pass gives the picture that a model predicts, with no message. */
class DeferredPixelsTest {
  private static final int FRAMES = 4;

  @OnEveryBackend(localRead = true)
  void framesInFlightThatShareOneGBufferEachShowTheirOwnPicture(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      List<Image> swapchain = Stream.generate(() -> screen(headless)).limit(FRAMES).toList();
      List<DeferredTargets> all =
          scene
              .pass
              .targets(SIZE, SIZE)
              .createForEach(swapchain, DeferredTargets.Builder::screenImage);

      assertThat(scene.pass.backend()).isEqualTo(setup.backend());
      assertThat(all).extracting(DeferredTargets::screenImage).isEqualTo(swapchain);
      assertThat(all)
          .extracting(DeferredTargets::albedoImage)
          .containsOnly(all.get(0).albedoImage());
      assertThat(all).extracting(DeferredTargets::depthImage).containsOnly(all.get(0).depthImage());
      for (int frame = 0; frame < FRAMES; frame++) {
        scene.draw(all.get(frame), frame);
      }
      for (int frame = 0; frame < FRAMES; frame++) {
        scene.assertShows(all.get(frame), frame);
      }
    }
  }

  @OnEveryBackend(localRead = true)
  void framesInFlightOnOneScreenLeaveTheLast(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets targets = scene.targets();

      scene.draw(targets, 0);
      submit(
          headless,
          commands -> {
            DeferredRecorder recorder = scene.pass.recorder(commands);
            scene.record(recorder, targets, 1);
            scene.record(recorder, targets, 2);
          });
      scene.draw(targets, 3);

      scene.assertShows(targets, 3);
    }
  }

  @OnEveryBackend
  void triangleCoversThePixelsWhoseCentresAreInside(Setup setup) {
    // The long edge is x + 2y = 16, which passes through no centre.
    String vertex =
        "void main() { gl_Position = vec4(vec2[](vec2(-1), vec2(1, -1), vec2(-1, 0))[gl_VertexIndex], 0, 1); }";
    try (HeadlessDevice headless = setup.open()) {
      for (int format : new int[] {RGBA, VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_R16G16B16A16_SFLOAT}) {
        var pass =
            TriangleRenderPass.on(headless.device())
                .screenFormat(format)
                .backend(setup.backend())
                .create();
        var targets =
            pass.targets(SIZE, SIZE).screenImage(headless.createImage(format, SIZE, SIZE)).create();
        var red =
            shading(pass.mainSubpass(), "outScreen = vec4(1, 0, 0, 1);")
                .vertexShader(Glsl.vertex(vertex))
                .create();

        twice(
            headless,
            commands ->
                pass.recorder(commands)
                    .screenClear(0, 0, 1, 1)
                    .record(targets, main -> main.bind(red).draw(3).end()));

        assertPicture(
            headless.read(targets, Triangle.Screen.class),
            (x, y) -> x + 0.5 + 2 * (y + 0.5) < 16 ? RED : BLUE);
      }
    }
  }

  @OnEveryBackend(localRead = true)
  void onlyWhatIsNeitherLoadedNorKeptIsTransient(Setup setup) {
    int passing = VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
    try (HeadlessDevice headless = setup.open()) {
      DeferredTargets targets = new DeferredScene(headless, setup.backend()).targets();
      var forward = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();

      assertThat(targets.albedoImage().usage())
          .isEqualTo(passing | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
      assertThat(targets.depthImage().usage())
          .isEqualTo(passing | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
      assertThat(forward.targets(SIZE, SIZE).create().colorImage().usage())
          .isEqualTo(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
      assertThatThrownBy(() -> headless.read(targets, Deferred.Albedo.class))
          .hasMessageContainingAll("Deferred", "Albedo");
    }
  }

  @OnEveryBackend(localRead = true)
  void passAndPipelinesSurviveAResizeAndOldTargetsDoNot(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      DeferredTargets old = scene.targets();
      scene.draw(old, 0);
      headless.waitIdle();

      old.close();
      DeferredTargets resized =
          scene.pass.targets(23, 19).screenImage(headless.createImage(RGBA, 23, 19)).create();
      submit(
          headless,
          commands -> {
            DeferredRecorder recorder = scene.pass.recorder(commands);
            assertRefused(
                IllegalStateException.class,
                () -> scene.record(recorder, old, 1),
                "Deferred",
                "closed");
            scene.record(recorder, resized, 1);
          });

      scene.assertShows(resized, 1);
    }
  }

  @OnEveryBackend(localRead = true)
  void sharedImagesLiveUntilTheLastOfTheirTargetsIsClosed(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var scene = new DeferredScene(headless, setup.backend());
      List<DeferredTargets> all =
          scene
              .pass
              .targets(SIZE, SIZE)
              .createForEach(
                  List.of(screen(headless), screen(headless)),
                  DeferredTargets.Builder::screenImage);
      Image albedo = all.get(0).albedoImage();

      all.get(0).close();
      all.get(0).close();
      scene.draw(all.get(1), 2);
      scene.assertShows(all.get(1), 2);
      all.get(1).close();

      assertRefused(IllegalStateException.class, albedo::view, "closed");
    }
  }
}
