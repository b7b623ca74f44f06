package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_LEVEL_PRIMARY;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.openjdk.jmh.annotations.CompilerControl;

/** Begin, next and end of {@link Deferred}, with no draw. */
final class EmptyPass {
  /** The same by hand. */
  interface ByHand {
    void fillingPerFrame();

    void filledOnce();
  }

  private final DeferredRecorder recorder;
  private final DeferredTargets targets;
  private final ByHand byHand;

  EmptyPass(Engine engine, Backend backend) {
    DeferredRenderPass pass = DeferredRenderPass.on(engine.device()).backend(backend).create();
    VkCommandBuffer commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    targets = pass.targets(64, 48).screenImage(engine.screen(64, 48)).create();
    recorder = pass.recorder(commands);
    byHand =
        backend == Backend.DYNAMIC
            ? new DynamicByHand(commands, targets)
            : new RenderPassByHand(commands, pass.handle(), targets.framebuffer(), targets, true);
  }

  Pair besidePerFrame() {
    return new Pair(this::ours, byHand::fillingPerFrame);
  }

  Pair besideOnce() {
    return new Pair(this::ours, byHand::filledOnce);
  }

  @CompilerControl(DONT_INLINE)
  void ours() {
    recorder.begin(targets).nextLighting().end();
  }
}
