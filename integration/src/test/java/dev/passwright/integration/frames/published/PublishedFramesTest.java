package dev.passwright.integration.frames.published;

import static dev.passwright.integration.support.Draws.RGBA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;

import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Each frame runs under validation, with its switches flipping, three in flight, at three sizes.
 */
class PublishedFramesTest {
  private static final int[][] SIZES = {{70, 36}, {1, 1}, {19, 45}};
  private static final int IN_FLIGHT = 3;
  private static final int ROUNDS = Integer.getInteger("passwright.published.rounds", 2);

  @OnEveryBackend
  void bevy(Setup setup) {
    run(setup, BevyCameraRenderer::new);
  }

  @OnEveryBackend(localRead = true)
  void granite(Setup setup) {
    run(setup, GraniteViewerRenderer::new);
  }

  @OnEveryBackend
  void depthPeeling(Setup setup) {
    run(setup, DepthPeelingRenderer::new);
  }

  @OnEveryBackend
  void msaa(Setup setup) {
    run(setup, stage -> new MsaaRenderer(stage, 4));
    run(setup, stage -> new MsaaRenderer(stage, 1));
    run(setup, MsaaByTransferRenderer::new);
  }

  @OnEveryBackend
  void bloom(Setup setup) {
    run(setup, BloomRenderer::new);
  }

  @OnEveryBackend
  void deferredShadows(Setup setup) {
    run(setup, DeferredShadowsRenderer::new);
  }

  @OnEveryBackend
  void linkedLists(Setup setup) {
    run(setup, LinkedListsRenderer::new);
  }

  @OnEveryBackend
  void imageLighting(Setup setup) {
    run(setup, ImageLightingRenderer::new);
  }

  @OnEveryBackend
  void cascades(Setup setup) {
    run(setup, CascadesRenderer::new);
  }

  @OnEveryBackend
  void ssao(Setup setup) {
    run(setup, SsaoRenderer::new);
  }

  @OnEveryBackend
  void vulkanBook(Setup setup) {
    run(setup, VulkanBookRenderer::new);
  }

  static void run(Setup setup, Function<Renderer.Stage, Renderer> maker) {
    try (HeadlessDevice headless = setup.open();
        UserObjects objects = new UserObjects(headless)) {
      Renderer renderer =
          maker.apply(new Renderer.Stage(headless, setup, objects, new Steps(objects)));
      Random random = new Random(Long.getLong("passwright.published.seed", 1));
      FrameTargets old = null;
      int number = 0;
      for (int[] size : SIZES) {
        List<Image> swapchain =
            Stream.generate(() -> headless.createImage(RGBA, size[0], size[1]))
                .limit(IN_FLIGHT)
                .toList();
        FrameTargets targets = renderer.resize(size[0], size[1], swapchain);
        if (old != null) {
          old.close();
        }
        old = targets;
        for (int round = 0; round < ROUNDS; round++) {
          int[] expected = new int[IN_FLIGHT];
          int[] bits = new int[IN_FLIGHT];
          for (int index = 0; index < IN_FLIGHT; index++, number++) {
            // All on twice, for history, then all off, and then any.
            bits[index] = number < 2 ? -1 : number == 2 ? 0 : random.nextInt();
            var switches = new Renderer.Switches(bits[index]);
            VkCommandBuffer commands = headless.beginCommands();
            renderer.steps.startFrame(new Codes(number));
            renderer.record(commands, index, switches);
            headless.submit(commands);
            expected[index] = renderer.expected(new Codes(number), switches);
          }
          for (int index = 0; index < IN_FLIGHT; index++) {
            assertThat(codes(headless.read(swapchain.get(index), VK_IMAGE_LAYOUT_PRESENT_SRC_KHR)))
                .as(
                    "frame %d at %s with switches %x",
                    number - IN_FLIGHT + index, Arrays.toString(size), bits[index])
                .containsExactly(expected[index]);
          }
        }
      }
    }
  }

  static int[] codes(Pixels pixels) {
    return IntStream.range(0, pixels.width() * pixels.height())
        .map(i -> Math.round(pixels.get(i % pixels.width(), i / pixels.width(), 0) * 64))
        .distinct()
        .toArray();
  }
}
