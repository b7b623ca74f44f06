package dev.passwright.benchmarks.lake;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Renderer;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Settings;
import dev.passwright.sample.scenes.lake.Lake;
import dev.passwright.sample.world.Orbit;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageCreateInfo;

/** One version of the lake in the sample's renderer, with its clock stopped. */
final class Stage<S extends Scene> implements AutoCloseable {
  private static final int FORMAT = VK_FORMAT_R8G8B8A8_SRGB;

  final Image screen;
  private final Gpu gpu;
  private final Renderer renderer;
  private @Nullable S scene;

  Stage(Gpu gpu, Function<Engine, S> version, Backend backend, int width, int height) {
    this.gpu = gpu;
    renderer =
        new Renderer(
            gpu,
            new Settings("lake", Lake.class, engine -> scene = version.apply(engine), backend, 1),
            FORMAT);
    try (MemoryStack stack = stackPush()) {
      var info = VkImageCreateInfo.calloc(stack).sType$Default().imageType(VK_IMAGE_TYPE_2D);
      info.format(FORMAT).mipLevels(1).arrayLayers(1).samples(1).extent().set(width, height, 1);
      screen =
          gpu.device()
              .createImage(
                  info.usage(
                      VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT));
    }
    renderer.resize(List.of(screen));
  }

  S scene() {
    return requireNonNull(scene);
  }

  /** Records a frame, submits it and waits for it. */
  void render(Set<Effect> without) {
    renderer.render(0, new Input(0, Orbit.NONE, null, false, without), noSemaphores -> {});
    gpu.waitIdle();
  }

  @Override
  public void close() {
    renderer.close();
    screen.close();
  }
}
