package dev.passwright.sample;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.vkCmdSetScissor;

import dev.passwright.runtime.Pass;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.scenes.triangle.TriangleScene;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkRect2D;

/** The triangle, and after it a scissor that is invalid but that nothing draws with. */
final class Careless implements Scene {
  private final Scene triangle;
  private final List<VkCommandBuffer> commandBuffers;

  Careless(Engine engine) {
    triangle = new TriangleScene(engine);
    commandBuffers = engine.perFrame(commands -> commands);
  }

  @Override
  public List<Pass> passes() {
    return triangle.passes();
  }

  @Override
  public void resize(Screens screens) {
    triangle.resize(screens);
  }

  @Override
  public void record(Tick tick) {
    triangle.record(tick);
    try (MemoryStack stack = stackPush()) {
      var scissor = VkRect2D.calloc(1, stack);
      scissor.offset().x(-1);
      vkCmdSetScissor(commandBuffers.get(tick.slot()), 0, scissor);
    }
  }
}
