package dev.passwright.integration.frames;

import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageMemoryBarrier;

/** Passes that hand images on, with several frames in flight and no wait between them. */
class FrameTest {
  @OnEveryBackend
  void frameRunsAsOneSubmission(Setup setup) {
    assertRuns(setup.driver().builder(), setup.backend(), setup.backend());
  }

  @OnEveryBackend
  void passesOfOneFrameMayHaveDifferentBackEnds(Setup setup) {
    Backend other = setup.backend() == Backend.DYNAMIC ? Backend.RENDER_PASS : Backend.DYNAMIC;
    assertRuns(setup.driver().builder(), setup.backend(), other);
  }

  @OnEveryDriver
  void frameRunsOnLesserDevices(Driver driver) {
    assertRuns(driver.builder().apiVersion(VK_API_VERSION_1_0), Backend.AUTO, Backend.AUTO);
    assertRuns(
        driver
            .builder()
            .apiVersion(VK_API_VERSION_1_1)
            .deviceExtensions("VK_KHR_dynamic_rendering"),
        Backend.DYNAMIC,
        Backend.DYNAMIC);
  }

  @OnEveryBackend
  void frameRunsAsTwoSubmissionsWithASemaphoreAtEitherSeam(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless);
        var submissions = new Submissions(headless)) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());

      for (int frame = 0; frame < GameRenderer.FRAMES; frame++) {
        VkCommandBuffer first = headless.beginCommands();
        VkCommandBuffer second = headless.beginCommands();
        boolean afterShadow = frame % 2 == 0;
        game.record(
            GameRecorder.of(
                game.shadow.recorder(first),
                game.scene.recorder(afterShadow ? second : first),
                game.overlay.recorder(second)),
            frame);
        submissions.joined(
            first, game.overlay.waitStage() | (afterShadow ? game.scene.waitStage() : 0), second);
      }

      IntStream.range(0, GameRenderer.FRAMES).forEach(game::assertShows);
      assertThat(game.scene.waitStage()).isEqualTo(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT);
      assertThat(game.overlay.waitStage())
          .isEqualTo(
              VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
                  | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
                  | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT);
    }
  }

  @OnEveryBackend
  void waitStageOrdersThePassBehindWhatOnlyTheSemaphoreGuards(Setup setup) {
    assertThat(messagesWaitingAt(setup, game -> game.scene.waitStage())).isEmpty();
    assertThat(messagesWaitingAt(setup, game -> VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT))
        .anyMatch(message -> message.contains("SYNC-HAZARD"));
  }

  @OnEveryBackend
  void passesNeedNoFrameAndATextureOutlastsIt(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());

      submit(
          headless,
          commands ->
              game.shadow
                  .recorder(commands)
                  .record(game.shadowTargets, first -> game.cast(first, 1)));
      twice(
          headless,
          commands -> {
            game.scene.recorder(commands).record(game.sceneTargets.get(1), game::light);
            game.overlay.recorder(commands).record(game.overlayTargets.get(1), game::mark);
          });

      game.assertShows(1);
    }
  }

  private static void assertRuns(HeadlessDevice.Builder device, Backend middle, Backend outer) {
    try (HeadlessDevice headless = device.create();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, middle, outer);

      // The second time round, each image of the swapchain is still in flight.
      for (int i = 0; i < 2 * GameRenderer.FRAMES; i++) {
        int frame = i % GameRenderer.FRAMES;
        submit(headless, commands -> game.record(game.recorder(commands), frame));
      }

      IntStream.range(0, GameRenderer.FRAMES).forEach(game::assertShows);
    }
  }

  /** The scene samples a map whose layout transition nothing but the semaphore waits for. */
  private static List<String> messagesWaitingAt(
      Setup setup, Function<GameRenderer, Integer> stage) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless);
        var submissions = new Submissions(headless);
        MemoryStack stack = stackPush()) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());
      Image image = game.shadowTargets.distanceImage();
      VkCommandBuffer transition = headless.beginCommands();
      VkCommandBuffer scene = headless.beginCommands();

      var barrier =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .newLayout(game.shadowTargets.sampledLayout(Game.Shadow.Distance.class))
              .image(image.handle())
              .subresourceRange(range -> range.set(image.aspects(), 0, 1, 0, 1));
      vkCmdPipelineBarrier(
          transition,
          VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
          VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT,
          0,
          null,
          null,
          barrier);
      game.scene.recorder(scene).record(game.sceneTargets.get(0), game::light);
      submissions.joined(transition, stage.apply(game), scene);
      headless.waitIdle();
      return headless.takeMessages();
    }
  }
}
