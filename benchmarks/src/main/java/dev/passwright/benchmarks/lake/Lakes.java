package dev.passwright.benchmarks.lake;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.Ratio;
import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Owner;
import dev.passwright.sample.scenes.lake.LakeScene;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkFreeFunction;
import org.lwjgl.vulkan.VkQueue;

/** The time, the memory and the barriers of the sample's lake, on lavapipe. */
public final class Lakes {
  /** Small, so that shading hides as little as it can of what lies between the steps. */
  private static final int WIDTH = 160;

  private static final int HEIGHT = 90;

  /** A multiple of four, so that the measured turns start as the first did. */
  private static final int WARM_UP_TURNS = 12;

  /** The commands that start a step, or the clear that takes the place of a skipped one. */
  private static final Pattern STEP = Pattern.compile("vkCmd(BeginRender|Dispatch|Clear.*Image).*");

  private Lakes() {}

  /** Nanoseconds for a frame with every effect on. The two sides take turns, a frame each. */
  public static Ratio besideByHand(int rounds) {
    Ratio times = new Ratio(new ArrayList<>(), new ArrayList<>());
    try (Device device = Driver.LAVAPIPE.open();
        var ours = new Stage<>(gpu(device), LakeScene::new, Backend.AUTO, WIDTH, HEIGHT);
        var byHand = new Stage<>(gpu(device), LakeByHand::new, Backend.AUTO, WIDTH, HEIGHT)) {
      for (int turn = 0; turn < WARM_UP_TURNS + 2 * rounds; turn++) {
        boolean isOurs = Ratio.isOurs(turn);
        long start = System.nanoTime();
        (isOurs ? ours : byHand).render(Set.of());
        if (turn >= WARM_UP_TURNS) {
          (isOurs ? times.ours() : times.baseline()).add((double) (System.nanoTime() - start));
        }
      }
    }
    return times;
  }

  /** The bytes of its images at 1920x1080, beside the most that are live in any step. */
  public static Ratio memoryBesidePeak() {
    return memoryBeside(PlainImages::peakBytes);
  }

  /** The same bytes, beside those of the same images in memory of their own. */
  public static Ratio memoryBesideUnshared() {
    return memoryBeside(PlainImages::bytes);
  }

  /** The most barrier commands between two steps, on either back end and with any effects off. */
  public static long barriersBetweenSteps() {
    Tally tally = new Tally();
    // Any callback without a result will do, as the arguments are not read.
    try (var barrier =
            VkFreeFunction.create((a, b) -> tally.most = Math.max(tally.most, ++tally.sinceStep));
        var step = VkFreeFunction.create((a, b) -> tally.sinceStep = 0);
        var other = VkFreeFunction.create((a, b) -> {});
        Device device = Driver.LAVAPIPE.open()) {
      Driver.aimCommands(
          device.vk(),
          name ->
              (name.startsWith("vkCmdPipelineBarrier")
                      ? barrier
                      : STEP.matcher(name).matches() ? step : other)
                  .address());
      List<Effect> effects = List.of(Effect.values());
      for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
        try (var lake = new Stage<>(gpu(device), LakeScene::new, backend, WIDTH, HEIGHT)) {
          for (int bits = 0; bits < 1 << effects.size(); bits++) {
            int off = bits;
            tally.sinceStep = 0;
            lake.render(
                effects.stream()
                    .filter(it -> (off >> effects.indexOf(it) & 1) != 0)
                    .collect(Collectors.toSet()));
          }
        }
      }
    }
    return tally.most;
  }

  private static Ratio memoryBeside(ToLongFunction<PlainImages> baseline) {
    try (Device device = Driver.LAVAPIPE.open();
        var lake = new Stage<>(gpu(device), LakeScene::new, Backend.AUTO, 1920, 1080);
        Owner owner = new Owner()) {
      var plain = new PlainImages(new PlainObjects(device.vk(), owner), 1920, 1080);
      return new Ratio(
          List.of((double) lake.scene().targets().imageMemory()),
          List.of((double) baseline.applyAsLong(plain)));
    }
  }

  private static Gpu gpu(Device device) {
    try (Engine engine = device.engine();
        MemoryStack stack = stackPush()) {
      PointerBuffer queue = stack.mallocPointer(1);
      vkGetDeviceQueue(device.vk(), 0, 0, queue);
      return new Gpu(engine.device(), new VkQueue(queue.get(0), device.vk()), 0);
    }
  }

  private static final class Tally {
    int sinceStep;
    int most;
  }
}
