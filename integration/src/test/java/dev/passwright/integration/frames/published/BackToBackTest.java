package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.RGBA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Frames that are submitted with no pause, so that one starts while the last still draws. */
class BackToBackTest {
  private static final int SIZE = 384;

  @Frame
  interface Reuse {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Screen {}

    @FrameImage(format = R8G8B8A8_UNORM)
    interface Early {}

    @FrameImage(format = R8G8B8A8_UNORM)
    interface Late {}

    @DeviceBuffer
    interface Staging {}

    @Transfer(from = Staging.class, to = Early.class)
    interface Upload {}

    @Subpass(color = Late.class)
    interface Draw {}

    @Subpass(color = Screen.class, sampled = Late.class)
    interface Show {}
  }

  @OnEveryBackend
  void firstStepWaitsForTheMemoryThatTheLastFrameStillReads(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        UserObjects objects = new UserObjects(headless)) {
      Steps steps = new Steps(objects);
      long staging = objects.buffer(4 * SIZE * SIZE).handle();
      var frame = BackToBackTest_ReuseFrame.on(headless.device()).backend(setup.backend()).create();
      List<Image> screens =
          Stream.generate(() -> headless.createImage(RGBA, SIZE, SIZE)).limit(12).toList();
      var targets = frame.targets(SIZE, SIZE).screenImages(screens).create();
      List<VkCommandBuffer> recorded = new ArrayList<>();
      for (int index = 0; index < screens.size(); index++) {
        recorded.add(headless.beginCommands());
        frame
            .recorder(recorded.get(index))
            .begin(targets, index)
            .recordUpload(c -> c.copyToImage(staging, 0))
            .recordDraw(steps.draw(frame.drawSubpass()))
            .recordShow(steps.draw(frame.showSubpass()))
            .end();
      }
      recorded.forEach(headless::submit);

      Codes codes = new Codes(0);
      assertThat(targets.imageMemory()).isLessThan(2L * 4 * SIZE * SIZE);
      for (Image screen : screens) {
        assertThat(
                PublishedFramesTest.codes(
                    headless.read(screen, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL)))
            .containsExactly(codes.of("Screen", codes.of("Late")));
      }
    }
  }
}
