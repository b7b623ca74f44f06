package dev.passwright.benchmarks.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;

import dev.passwright.benchmarks.Ratio;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.scenes.lake.LakeScene;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LakesTest {
  private static final int WIDTH = 72;
  private static final int HEIGHT = 40;

  @Test
  void theLakeByHandIsValidAndDrawsTheSamePicture() {
    try (HeadlessDevice device = HeadlessDevice.builder().deviceName("llvmpipe").create();
        var ours = new Stage<>(Gpu.of(device), LakeScene::new, Backend.AUTO, WIDTH, HEIGHT);
        var byHand = new Stage<>(Gpu.of(device), LakeByHand::new, Backend.AUTO, WIDTH, HEIGHT)) {
      // Without a history, and with it each way round.
      for (int frame = 0; frame < 3; frame++) {
        ours.render(Set.of());
        byHand.render(Set.of());
        Pixels picture = device.read(ours.screen, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
        assertThat(device.read(byHand.screen, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR)).isEqualTo(picture);
        assertThat(
                IntStream.range(0, WIDTH).map(x -> picture.argb(x, HEIGHT / 2)).distinct().count())
            .as("colours across the middle")
            .isGreaterThan(50);
      }
    }
  }

  @Test
  void imagesTakeLittleMoreThanWhatIsLiveAtOnce() {
    Ratio bytes = Lakes.memoryBesidePeak();
    assertThat(bytes.ours().get(0) / bytes.baseline().get(0)).isBetween(1.0, 1.1);
  }

  @Test
  void oneBarrierCommandLiesBetweenTwoSteps() {
    assertThat(Lakes.barriersBetweenSteps()).isEqualTo(1);
  }
}
