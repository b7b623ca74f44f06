package dev.passwright.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Renderer;
import dev.passwright.sample.engine.Settings;
import dev.passwright.sample.scenes.lake.Batches;
import dev.passwright.sample.scenes.lake.Lake;
import dev.passwright.sample.scenes.lake.LakeScene;
import dev.passwright.sample.scenes.lake.Views;
import dev.passwright.sample.world.Orbit;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkDrawIndexedIndirectCommand;

/** The lake on lavapipe, with its clock stopped. Closing it fails on any validation message. */
final class LakeView implements AutoCloseable {
  private static final int FORMAT = VK_FORMAT_R8G8B8A8_SRGB;

  private final HeadlessDevice device = HeadlessDevice.builder().deviceName(Run.LAVAPIPE).create();
  private final Renderer renderer;
  private LakeScene scene;
  private List<Image> screens = List.of();
  private int screen;

  LakeView(Backend backend) {
    var settings =
        new Settings("lake", Lake.class, engine -> scene = new LakeScene(engine), backend, 1);
    renderer = new Renderer(Gpu.of(device), settings, FORMAT);
    assertThat(renderer.backend()).isEqualTo(backend);
  }

  /** Replaces both screens, as a new swapchain does. */
  void resize(int width, int height) {
    List<Image> old = screens;
    screens = Stream.generate(() -> device.createImage(FORMAT, width, height)).limit(2).toList();
    renderer.resize(screens);
    old.forEach(Image::close);
  }

  /** Submits a frame, and does not wait for it. */
  void render(Set<Effect> without) {
    screen = 1 - screen;
    renderer.render(screen, new Input(0, Orbit.NONE, null, false, without), noSemaphores -> {});
  }

  Picture picture(Effect... without) {
    render(Set.of(without));
    Pixels pixels = device.read(screens.get(screen), VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
    var image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, pixels.argb(x, y));
      }
    }
    return new Picture(image);
  }

  /** How many instances the last picture's indirect draws had for the eye. */
  int instancesDrawn() {
    Batches batches = scene.batches();
    return IntStream.range(0, batches.count())
        .map(
            batch ->
                (int) batches.drawOffset(Views.EYE, batch)
                    + VkDrawIndexedIndirectCommand.INSTANCECOUNT)
        .map(batches.draws.bytes()::getInt)
        .sum();
  }

  @Override
  public void close() {
    try (device) {
      renderer.close();
    }
  }
}
