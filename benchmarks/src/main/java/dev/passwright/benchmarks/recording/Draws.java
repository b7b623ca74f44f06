package dev.passwright.benchmarks.recording;

import static dev.passwright.benchmarks.recording.Models.*;
import static org.lwjgl.vulkan.VK10.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.Backend;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.openjdk.jmh.annotations.CompilerControl;

/**
 * A command buffer with all the draws of {@link Models} in one subpass, on its generated states.
 */
final class Draws {
  private final VkCommandBuffer commands;
  private final Models models;
  private final Models.Pipelines<Forward.Draw> pipelines;
  private final ForwardTargets targets;
  private final ForwardRecorder recorder;
  private final RenderPassByHand byHand;

  Draws(Engine engine) {
    var pass = ForwardRenderPass.on(engine.device()).backend(Backend.RENDER_PASS).create();
    commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    models = new Models(engine);
    pipelines = models.pipelines(pass.drawSubpass());
    targets = pass.targets(64, 48).screenImage(engine.screen(64, 48)).create();
    recorder = pass.recorder(commands);
    byHand = new RenderPassByHand(commands, pass.handle(), targets.framebuffer(), targets, false);
  }

  Pair pair() {
    return new Pair(this::ours, this::baseline);
  }

  @CompilerControl(DONT_INLINE)
  void ours() {
    Engine.begin(commands);
    ForwardRecorder.InDraw open = recorder.begin(targets);
    for (int group = 0; group < DRAWS / PER_PIPELINE; group++) {
      ForwardRecorder.DrawingDraw drawing = open.bind(pipelines.typed().get(group & MASK));
      for (int material = 0; material < PER_PIPELINE / PER_MATERIAL; material++) {
        drawing
            .bindDescriptorSet(0, models.materials[material & MASK])
            .bindVertexBuffer(0, models.mesh, 1024L * material)
            .bindIndexBuffer(models.mesh, 128L * material, VK_INDEX_TYPE_UINT16);
        for (int i = 0; i < PER_MATERIAL; i++) {
          drawing.pushConstants(STAGE, 0, models.matrix.putFloat(48, i)).drawIndexed(INDICES);
        }
      }
    }
    open.end();
    Engine.check(vkEndCommandBuffer(commands));
  }

  @CompilerControl(DONT_INLINE)
  void baseline() {
    Engine.begin(commands);
    byHand.begin();
    models.drawByHand(commands, pipelines.raw(), DRAWS);
    vkCmdEndRenderPass(commands);
    Engine.check(vkEndCommandBuffer(commands));
  }
}
