package dev.passwright.integration.declared;

import static dev.passwright.integration.declared.GameRenderer.colour;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A frame in the loop of a game: switches, history, resizes, and frames that never run. */
class GameLoopTest {
  @OnEveryBackend
  void switchesAndHistoryShowInThePicture(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var game = new GameRenderer(headless, setup.backend());
      var targets = game.targets(SIZE, SIZE);
      assertThat(game.frame.waitStage()).isEqualTo(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT);

      game.submit(targets, 0, true, true);
      assertScreen(headless, targets, colour(0, 4));
      for (int index : new int[] {1, 2, 0}) {
        game.submit(targets, index, true, index == 1);
      }
      assertScreen(headless, targets, colour(3, 0));
      game.submit(targets, 1, false, true);
      assertScreen(headless, targets, colour(0, 4));
      // The frame without Taa has left no history.
      game.submit(targets, 2, true, false);
      game.submit(targets, 2, true, false);
      assertScreen(headless, targets, colour(1, 0));
      targets.forgetHistory();
      game.submit(targets, 0, true, true);
      assertScreen(headless, targets, colour(0, 4));
    }
  }

  @OnEveryBackend
  void mipChainsAreCutToTheWindowAndHistoryStartsAnew(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var game = new GameRenderer(headless, setup.backend());
      int[][] sizesAndLevels = {{1, 1, 1}, {3, 1, 1}, {1, 5, 2}, {37, 21, 5}, {200, 9, 6}};
      for (int[] size : sizesAndLevels) {
        try (var targets = game.targets(size[0], size[1])) {
          game.submit(targets, 0, true, true);
          game.submit(targets, 1, true, true);
          assertScreen(headless, targets, colour(1, size[2]));
        }
      }
    }
  }

  @OnEveryBackend
  void aFrameThatIsGivenUpLeavesNoTrace(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var game = new GameRenderer(headless, setup.backend());
      var targets = game.targets(SIZE, SIZE);
      game.submit(targets, 0, true, true);
      VkCommandBuffer lost = headless.beginCommands();
      var recorder = game.frame.recorder(lost);

      game.effects(game.untilTaa(recorder, targets, 1), true, true);
      recorder.reset();
      game.submit(targets, 1, true, true);

      game.finish(game.effects(game.untilTaa(recorder, targets, 2), true, true));
      recorder.discard();
      game.submit(targets, 2, true, true);

      var last = game.effects(game.untilTaa(recorder, targets, 0), true, true);
      assertRefused(
          IllegalArgumentException.class,
          () -> last.recordTonemap(c -> c.view(Game.Depth.class)).end(),
          "Game.Tonemap",
          "does not use Depth");
      game.submit(targets, 0, true, true);

      // Nobody resets this one.
      var dropped = game.untilTaa(recorder, targets, 1);
      game.submit(targets, 1, true, true);
      assertRefused(
          IllegalStateException.class,
          () -> game.effects(dropped, true, true),
          "stale",
          "no frame is open");

      assertThat(vkEndCommandBuffer(lost)).isEqualTo(VK_SUCCESS);
      headless.free(lost);
      assertScreen(headless, targets, colour(4, 4));
    }
  }

  @OnEveryBackend
  void aFrameGoesOnInAnotherCommandBuffer(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var game = new GameRenderer(headless, setup.backend());
      var targets = game.targets(SIZE, SIZE);
      for (int index = 0; index < 2; index++) {
        VkCommandBuffer first = headless.beginCommands();
        VkCommandBuffer second = headless.beginCommands();
        var state =
            game.untilTaa(game.frame.recorder(first), targets, index)
                .continueIn(game.frame.recorder(second));
        headless.submit(first);
        game.finish(game.effects(state, true, true));
        headless.submit(second);
      }
      assertScreen(headless, targets, colour(1, 4));
    }
  }

  private static void assertScreen(HeadlessDevice headless, GameTargets targets, int argb) {
    assertFilled(headless.read(targets, Game.Screen.class), argb);
  }
}
