package dev.passwright.integration.frames;

import static org.assertj.core.api.Assertions.assertThat;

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

  @OnEveryBackend
  void recordingFramesToChangingTargetsAllocatesNothing(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        var user = new UserObjects(headless)) {
      var game = new GameRenderer(headless, user, setup.backend(), setup.backend());
      VkCommandBuffer commands = headless.beginCommands();
      GameRecorder recorder = game.recorder(commands);
      Function<ShadowRecorder.InCast, ShadowRecorder.Ended> cast = first -> game.cast(first, 1);
      Function<SceneRecorder.InLit, SceneRecorder.Ended> light = game::light;
      Function<OverlayRecorder.InMarkers, OverlayRecorder.Ended> mark = game::mark;

      // The first frames load classes, and the JVM may allocate on this thread at any time.
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 5; round++) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < GameRenderer.FRAMES; frame++) {
          recorder
              .begin()
              .recordShadow(game.shadowTargets, cast)
              .recordScene(game.sceneTargets.get(frame), light)
              .recordOverlay(game.overlayTargets.get(frame), mark);
        }
        least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
      }
      headless.submit(commands);

      assertThat(least).isZero();
      game.assertShows(1);
    }
  }
}
