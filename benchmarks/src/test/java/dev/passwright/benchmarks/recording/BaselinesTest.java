package dev.passwright.benchmarks.recording;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A comparison is fair only if both sides ask the same of Vulkan. */
class BaselinesTest {
  @ParameterizedTest
  @CsvSource({
    "RENDER_PASS_PER_FRAME, 5, 0",
    "RENDER_PASS_ONCE, 5, 0",
    "DYNAMIC_PER_FRAME, 10, 0",
    "DYNAMIC_ONCE, 10, 0",
    "DRAWS, 23104, 10000",
    "DRAWS_THROUGH_HELPER, 23108, 10000",
    "SCENE, 297, 145"
  })
  void bothSidesIssueTheSameCommands(Work work, int commands, long draws) {
    try (Device device = Driver.EMPTY.open();
        Trace trace = new Trace(device.vk());
        Engine engine = device.engine()) {
      Pair pair = work.prepare(engine);
      if (work == Work.SCENE) {
        trace.renumberHandles();
      }
      List<String> ours = trace.of(pair.ours());
      assertThat(ours).hasSize(commands);
      assertThat(ours.stream().filter(line -> line.startsWith("vkCmdDraw")).count())
          .isEqualTo(draws);
      assertSame(trace.of(pair.baseline()), ours);
      // Only the frames after the first are timed.
      assertSame(trace.of(pair.ours()), ours);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FRAME_PER_FRAME", "FRAME_ONCE"})
  void bothSidesOfTheFrameIssueTheSameCommands(Work work) {
    try (Device device = Driver.EMPTY.open();
        Trace trace = new Trace(device.vk());
        Engine engine = device.engine()) {
      Pair pair = work.prepare(engine);
      trace.renumberHandles();
      // The first frame clears the history.
      pair.ours().run();
      pair.baseline().run();
      for (int frame = 0; frame < 4 * WholeFrame.SWAPCHAIN; frame++) {
        List<String> ours = trace.of(pair.ours());
        assertThat(ours).hasSize(203);
        assertSame(trace.of(pair.baseline()), ours);
      }
    }
  }

  @Test
  void twoThreadsIssueTheSameCommandsAsOne() {
    try (Device device = Driver.EMPTY.open();
        Trace trace = new Trace(device.vk());
        Engine engine = device.engine()) {
      Pair pair = new TwoThreads(engine, 1).pair();
      Map<String, Long> together = counts(trace.of(pair.ours()));
      assertThat(together)
          .containsValue(2L * Models.DRAWS)
          .isEqualTo(counts(trace.of(pair.baseline())));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DRAWS", "DRAWS_THROUGH_HELPER"})
  void drawsAreValid(Work work) {
    try (HeadlessDevice headless = HeadlessDevice.builder().deviceName("llvmpipe").create();
        Engine engine = new Engine(headless.device(), headless.queueFamily())) {
      work.prepare(engine).ours().run();
      assertThat(headless.takeMessages()).isEmpty();
    }
  }

  @Test
  void theSceneByHandIsValidAndDrawsTheSamePicture() {
    try (HeadlessDevice headless = HeadlessDevice.builder().deviceName("llvmpipe").create();
        Engine engine = new Engine(headless.device(), headless.queueFamily())) {
      Scene scene = new Scene(engine);
      scene.pair().ours().run();
      Pixels ours = headless.read(scene.targets, Deferred.Screen.class);
      headless.prepare(scene.targets.screenImage(), VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
      scene.pair().baseline().run();

      assertThat(headless.read(scene.targets, Deferred.Screen.class)).isEqualTo(ours);
      assertThat(
              IntStream.range(0, Scene.WIDTH)
                  .map(x -> ours.argb(x, Scene.HEIGHT / 2))
                  .distinct()
                  .count())
          .as("colours across the middle")
          .isGreaterThan(50);
    }
  }

  /** Names the first difference, where a comparison of the lists would print them whole. */
  private static void assertSame(List<String> actual, List<String> expected) {
    for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
      assertThat(actual.get(i)).as("command %d", i).isEqualTo(expected.get(i));
    }
    assertThat(actual.size()).isEqualTo(expected.size());
  }

  private static Map<String, Long> counts(List<String> lines) {
    return lines.stream().collect(groupingBy(line -> line, counting()));
  }
}
