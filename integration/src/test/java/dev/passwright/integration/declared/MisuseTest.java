package dev.passwright.integration.declared;

import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SFLOAT;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

/** What javac cannot see is a named exception, before Vulkan is called. */
class MisuseTest {
  @OnEveryDriver
  void targetsThatDoNotFitAreRefused(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var game = new GameRenderer(headless, Backend.AUTO);
      GameFrame frame = game.frame;
      Image screen = screen(headless);
      Image hdr = headless.createImage(VK_FORMAT_R16G16B16A16_SFLOAT, SIZE / 2, SIZE / 2);

      assertRefused(
          IllegalStateException.class,
          () -> frame.targets(SIZE, SIZE).create(),
          "Game.Screen",
          "Give it");
      unfit(
          () -> frame.targets(SIZE, 1).screenImage(screen).create(),
          "Game.Screen",
          "16x1",
          "16x16");
      unfit(() -> frame.targets(SIZE, SIZE).screenImages(List.of()), "Game.Screen", "empty");
      unfit(
          () -> frame.targets(SIZE, SIZE).screenImage(screen).hdrImage(screen(headless)).create(),
          "Game.Hdr",
          "R16G16B16A16_SFLOAT");
      unfit(
          () -> frame.targets(SIZE, SIZE).screenImage(screen).glowImage(hdr).create(),
          "Game.Glow",
          "mip levels");
      unfit(() -> frame.targets(SIZE, SIZE).sampler(String.class, 1), "String", "Game");
      unfit(() -> game.targets(SIZE, SIZE).image(Game.Hdr.class), "Game.Hdr", "after");
    }
  }

  @OnEveryDriver
  void aFrameBeginsOnlyWithLiveTargetsOfItsOwn(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var game = new GameRenderer(headless, Backend.AUTO);
      var targets = game.targets(SIZE, SIZE);
      var strangers =
          GameFrame.on(headless.device())
              .screenFormat(RGBA)
              .create()
              .targets(SIZE, SIZE)
              .screenImage(screen(headless))
              .create();
      var closed = game.targets(SIZE, SIZE);
      closed.close();
      List<Image> retired = game.swapchain(SIZE, SIZE);
      var outdated = game.frame.targets(SIZE, SIZE).screenImages(retired).create();
      retired.get(2).close();

      submit(
          headless,
          commands -> {
            var recorder = game.frame.recorder(commands);
            unfit(() -> game.untilTaa(recorder, strangers, 0), "another frame object");
            unfit(() -> game.untilTaa(recorder, targets, 3), "no image 3");
            unfit(() -> game.untilTaa(recorder, targets, -1), "no image -1");
            untimely(() -> game.untilTaa(recorder, closed, 0), "Game", "closed");
            untimely(() -> game.untilTaa(recorder, outdated, 0), "Screen", "closed");
            var state = game.untilTaa(recorder, targets, 0);
            untimely(() -> game.untilTaa(recorder, targets, 0), "still open", "reset()");
            untimely(targets::forgetHistory, "between two frames");
            game.finish(game.effects(state, true, true));
          });

      assertFilled(headless.read(targets, Game.Screen.class), GameRenderer.colour(0, 4));
    }
  }

  @OnEveryDriver
  void statesAndCommandsGoStale(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var game = new GameRenderer(headless, Backend.AUTO);
      var targets = game.targets(SIZE, SIZE);
      List<Runnable> late = new ArrayList<>();

      submit(
          headless,
          commands -> {
            var state =
                game.frame
                    .recorder(commands)
                    .begin(targets, 0)
                    .recordCull(c -> late.add(c::commandBuffer))
                    .recordShadows(c -> late.add(() -> c.clearCascade(0)))
                    .recordScene(
                        c -> {
                          late.forEach(command -> untimely(command, "Game", "stale"));
                          late.add(c::width);
                        });
            var last = game.effects(state, false, false);
            untimely(
                () -> game.effects(state, false, false),
                "stale",
                "ahead of Taa",
                "ahead of Tonemap");
            late.forEach(command -> untimely(command, "Game", "stale"));
            game.finish(last);
          });

      assertThat(late).hasSize(6);
      assertFilled(headless.read(targets, Game.Screen.class), BLACK);
    }
  }

  @OnEveryDriver
  void closingInsideAStepGivesUpTheFrame(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var game = new GameRenderer(headless, Backend.AUTO);
      var targets = game.targets(SIZE, SIZE);
      VkCommandBuffer lost = headless.beginCommands();
      var recorder = game.frame.recorder(lost);

      untimely(
          () ->
              game.finish(
                  game.effects(
                      recorder
                          .begin(targets, 0)
                          .recordCull(c -> targets.close())
                          .recordShadows(c -> {})
                          .recordScene(c -> {}),
                      true,
                      true)),
          "Game",
          "closed");
      headless.free(lost);

      var next = game.targets(SIZE, SIZE);
      game.submit(next, 0, true, true);
      assertFilled(headless.read(next, Game.Screen.class), GameRenderer.colour(0, 4));
      game.frame.close();
      untimely(() -> game.targets(SIZE, SIZE), "Game", "closed");
      untimely(() -> game.untilTaa(recorder, next, 0), "Game", "closed");
    }
  }

  private static void unfit(Runnable call, String... words) {
    assertRefused(IllegalArgumentException.class, call::run, words);
  }

  private static void untimely(Runnable call, String... words) {
    assertRefused(IllegalStateException.class, call::run, words);
  }
}
