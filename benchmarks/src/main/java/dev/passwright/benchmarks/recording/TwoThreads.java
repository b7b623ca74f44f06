package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_LEVEL_SECONDARY;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.Secondary;
import dev.passwright.runtime.SecondaryCommands;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Two secondary buffers that share a pass, targets and pipelines, on two threads or on one. */
final class TwoThreads {
  private final int repeats;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Runnable first;
  private final Runnable second;

  /**
   * Each buffer is recorded {@code repeats} times, so that waking a thread is not what is timed.
   */
  TwoThreads(Engine engine, int repeats) {
    this.repeats = repeats;
    engine.onClose(worker::shutdown);
    var pass = ParallelRenderPass.on(engine.device()).backend(Backend.RENDER_PASS).create();
    var targets = pass.targets(64, 48).screenImage(engine.screen(64, 48)).create();
    var pipelines = new Models(engine).pipelines(pass.drawSubpass()).typed();
    first = job(engine, pass, targets, pipelines);
    second = job(engine, pass, targets, pipelines);
  }

  Pair pair() {
    return new Pair(this::together, this::inTurn);
  }

  private void together() {
    CompletableFuture<?> other = CompletableFuture.runAsync(second, worker);
    first.run();
    other.join();
  }

  private void inTurn() {
    first.run();
    second.run();
  }

  private Runnable job(
      Engine engine,
      ParallelRenderPass pass,
      ParallelTargets targets,
      List<Pipeline<Parallel.Draw>> pipelines) {
    Models models = new Models(engine);
    Secondary<Parallel.Draw> buffer =
        pass.drawSubpass().secondary(engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY));
    Consumer<SecondaryCommands<Parallel.Draw>> draws =
        commands -> models.draw(commands, pipelines, Models.DRAWS);
    return () -> {
      for (int i = 0; i < repeats; i++) {
        buffer.recordOnce(targets, draws);
      }
    };
  }
}
