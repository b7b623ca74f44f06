package dev.passwright.integration.frames;

import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.submit;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Sharing the wrong image, or going through a frame out of order, throws before Vulkan is called.
 */
class FrameMisuseTest {
  private static final Setup ANY = new Setup(Driver.SWIFTSHADER, Backend.AUTO);

  @OnEveryBackend
  void continuingAnotherImageThanWasDrawnInThisFrameIsRefused(Setup setup) {
    withGame(
        setup,
        (game, recorder) ->
            assertRefused(
                IllegalArgumentException.class,
                () ->
                    recorder
                        .begin()
                        .recordShadow(game.shadowTargets, first -> first.end())
                        .recordScene(game.sceneTargets.get(0), game::light)
                        .recordOverlay(game.overlayTargets.get(1), game::mark),
                "Game",
                "Overlay.Screen",
                "Scene"));
  }

  @OnEveryBackend
  void samplingAnotherImageThanWasDrawnInThisFrameIsRefused(Setup setup) {
    withGame(
        setup,
        (game, recorder) ->
            assertRefused(
                IllegalArgumentException.class,
                () ->
                    recorder
                        .begin()
                        .recordShadow(game.shadow.targets(SIZE, 1).create(), first -> first.end())
                        .recordScene(game.sceneTargets.get(0), game::light)
                        .recordOverlay(game.overlayTargets.get(0), game::mark),
                "Game",
                "Scene.Distance",
                "Shadow"));
  }

  @OnEveryBackend
  void exceptionInAPassEndsItAndGivesUpTheFrame(Setup setup) {
    withGame(
        setup,
        (game, recorder) ->
            assertRefused(
                ArithmeticException.class,
                () ->
                    recorder
                        .begin()
                        .recordShadow(game.shadowTargets, first -> first.end())
                        .recordScene(
                            game.sceneTargets.get(0),
                            first -> {
                              throw new ArithmeticException("the user's own");
                            })
                        .recordOverlay(game.overlayTargets.get(0), game::mark),
                "the user's own"));
  }

  @Test
  void staleStateOrSecondBeginIsRefusedUntilTheFrameIsReset() {
    withGame(
        ANY,
        (game, recorder) -> {
          var start = recorder.begin();
          // Made while the state is fresh, which gets it past the compile-time guard.
          BiFunction<ShadowTargets, Function<ShadowRecorder.InCast, ShadowRecorder.Ended>, ?>
              again = start::recordShadow;
          var unused = start.recordShadow(game.shadowTargets, first -> first.end());

          assertRefused(
              IllegalStateException.class,
              () -> again.apply(game.shadowTargets, first -> first.end()),
              "Game",
              "stale",
              "Shadow",
              "Scene");
          assertRefused(
              IllegalStateException.class, () -> game.record(recorder, 0), "Game", "still open");
          recorder.reset();
        });
  }

  @Test
  void producerThatIsLeftOutClosedOrOfAnotherSizeOrFormatIsRefused() {
    try (HeadlessDevice headless = ANY.open();
        HeadlessDevice other = Driver.LAVAPIPE.open();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, Backend.AUTO, Backend.AUTO);
      SceneTargets drawn = game.sceneTargets.get(0);
      SceneTargets wide =
          SceneRenderPass.on(headless.device())
              .colorFormat(VK_FORMAT_R16G16B16A16_SFLOAT)
              .create()
              .targets(SIZE, SIZE)
              .colorImage(headless.createImage(VK_FORMAT_R16G16B16A16_SFLOAT, SIZE, SIZE))
              .distanceFrom(game.shadowTargets)
              .create();

      assertRefused(
          IllegalArgumentException.class,
          game.scene.targets(SIZE, SIZE)::create,
          "Scene.Distance",
          "From");
      assertRefused(
          IllegalArgumentException.class,
          game.overlay.targets(SIZE, SIZE).screenFrom(drawn)::create,
          "Overlay.Depth",
          "From");
      assertRefused(
          IllegalArgumentException.class,
          game.overlay.targets(SIZE, 1).screenFrom(drawn).depthFrom(drawn)::create,
          "Overlay.Screen",
          "16x16",
          "16x1");
      assertRefused(
          IllegalArgumentException.class,
          game.overlay.targets(SIZE, SIZE).screenFrom(wide).depthFrom(wide)::create,
          "Overlay.Screen",
          "R16G16B16A16_SFLOAT");
      assertRefused(
          IllegalArgumentException.class,
          () -> OverlayRenderPass.on(other.device()).screenFrom(game.scene),
          "Overlay.Screen",
          "another RenderDevice");

      game.shadowTargets.close();
      assertRefused(
          IllegalStateException.class,
          () -> game.scene.targets(SIZE, SIZE).distanceFrom(game.shadowTargets),
          "Shadow",
          "closed");
      submit(
          headless,
          commands ->
              assertRefused(
                  IllegalStateException.class,
                  () -> game.scene.recorder(commands).record(drawn, game::light),
                  "Scene",
                  "Distance",
                  "closed"));
    }
  }

  /** After the misuse, the same recorder and command buffer have to give a good frame. */
  private static void withGame(Setup setup, BiConsumer<GameRenderer, GameRecorder> misuse) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());

      submit(
          headless,
          commands -> {
            GameRecorder recorder = game.recorder(commands);
            misuse.accept(game, recorder);
            game.record(recorder, 2);
          });

      game.assertShows(2);
    }
  }
}
