package dev.passwright.integration.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.vkCmdSetLineWidth;

import com.sun.management.ThreadMXBean;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.lang.management.ManagementFactory;
import java.util.function.Function;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Recording makes no garbage, also where the optimizing compiler could not hide any. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** The Vulkan commands of one frame, with the hand-back, on the back end that needs more. */
  private static final int MOST_CALLS = 27;

  @OnEveryBackend
  void recordingFramesToChangingTargetsAllocatesNoMoreThanBareCalls(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());
      VkCommandBuffer commands = headless.beginCommands();
      GameRecorder recorder = game.recorder(commands);
      Function<ShadowRecorder.InCast, ShadowRecorder.Ended> cast = first -> game.cast(first, 1);
      Function<SceneRecorder.InLit, SceneRecorder.Ended> light = game::light;
      Function<OverlayRecorder.InMarkers, OverlayRecorder.Ended> mark = game::mark;

      long perCall = allocatedBy(() -> vkCmdSetLineWidth(commands, 1));
      long allocated =
          allocatedBy(
              () -> {
                for (int frame = 0; frame < GameRenderer.FRAMES; frame++) {
                  recorder
                      .begin()
                      .recordShadow(game.shadowTargets, cast)
                      .recordScene(game.sceneTargets.get(frame), light)
                      .recordOverlay(game.overlayTargets.get(frame), mark);
                }
              });
      headless.submit(commands);

      // A bare call allocates nothing on JDK 17. On 25 LWJGL's does, without escape analysis.
      assertThat(allocated).isLessThanOrEqualTo(perCall * MOST_CALLS * GameRenderer.FRAMES);
      game.assertShows(1);
    }
  }

  /** The least of several runs, since the first loads classes. */
  private static long allocatedBy(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
