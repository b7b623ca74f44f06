package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK13.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.openjdk.jmh.annotations.CompilerControl;

/** Records {@link TownSteps} with LWJGL alone. Structs go by address, which is fastest. */
final class TownByHand {
  private static final int GRAPHICS = VK_PIPELINE_BIND_POINT_GRAPHICS;
  private static final int COMPUTE = VK_PIPELINE_BIND_POINT_COMPUTE;
  private static final int FROM = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
  private static final int TO = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

  private final VkCommandBuffer commands;
  private final MemoryStack kept = MemoryStack.create(1 << 18);
  private final HandStep[][] frames = new HandStep[2 * WholeFrame.SWAPCHAIN][];
  private int next;

  TownByHand(VkCommandBuffer commands) {
    this.commands = commands;
    Arrays.setAll(frames, TownSteps::ofFrame);
    Stream.of(frames).flatMap(Stream::of).forEach(step -> step.fillOnce(kept));
  }

  @CompilerControl(DONT_INLINE)
  void fillingPerFrame() {
    MemoryStack stack = MemoryStack.stackGet();
    for (HandStep step : nextFrame()) {
      stack.push();
      nvkCmdPipelineBarrier2(commands, step.dependency(stack));
      switch (step.kind) {
        case DRAW ->
            draw(
                step,
                step.rendering(stack),
                RenderPassByHand.viewport(step.width, step.height, stack),
                RenderPassByHand.scissor(step.width, step.height, stack),
                stack.nlong(step.set));
        case DISPATCH -> dispatch(step, stack.nlong(step.set));
        case COPY ->
            nvkCmdCopyImage(commands, step.source, FROM, step.target, TO, 1, step.copy(stack));
        case BLIT ->
            nvkCmdBlitImage(
                commands,
                step.source,
                FROM,
                step.target,
                TO,
                1,
                step.blit(stack),
                VK_FILTER_LINEAR);
        case FILL -> vkCmdFillBuffer(commands, step.target, 0, 4, 0);
        case HAND_OVER -> {}
      }
      stack.pop();
    }
  }

  @CompilerControl(DONT_INLINE)
  void filledOnce() {
    for (HandStep step : nextFrame()) {
      nvkCmdPipelineBarrier2(commands, step.dependencyAt);
      // Not a switch, whose jump table would cost more than code that is written out.
      if (step.kind == HandStep.Kind.DRAW) {
        draw(step, step.infoAt, step.viewportAt, step.scissorAt, step.setAt);
      } else if (step.kind == HandStep.Kind.DISPATCH) {
        dispatch(step, step.setAt);
      } else if (step.kind == HandStep.Kind.BLIT) {
        nvkCmdBlitImage(
            commands, step.source, FROM, step.target, TO, 1, step.infoAt, VK_FILTER_LINEAR);
      } else if (step.kind == HandStep.Kind.COPY) {
        nvkCmdCopyImage(commands, step.source, FROM, step.target, TO, 1, step.infoAt);
      } else if (step.kind == HandStep.Kind.FILL) {
        vkCmdFillBuffer(commands, step.target, 0, 4, 0);
      }
    }
  }

  private HandStep[] nextFrame() {
    HandStep[] frame = frames[next];
    next = (next + 1) % frames.length;
    return frame;
  }

  private void draw(HandStep step, long rendering, long viewport, long scissor, long set) {
    nvkCmdBeginRendering(commands, rendering);
    nvkCmdSetViewport(commands, 0, 1, viewport);
    nvkCmdSetScissor(commands, 0, 1, scissor);
    vkCmdBindPipeline(commands, GRAPHICS, step.pipeline);
    if (step.set != VK_NULL_HANDLE) {
      nvkCmdBindDescriptorSets(commands, GRAPHICS, step.layout, 0, 1, set, 0, 0);
    }
    vkCmdDraw(commands, 3, 1, 0, 0);
    if (step.secondPipeline != VK_NULL_HANDLE) {
      vkCmdBindPipeline(commands, GRAPHICS, step.secondPipeline);
      vkCmdDraw(commands, 3, 1, 0, 0);
    }
    vkCmdEndRendering(commands);
  }

  private void dispatch(HandStep step, long set) {
    vkCmdBindPipeline(commands, COMPUTE, step.pipeline);
    nvkCmdBindDescriptorSets(commands, COMPUTE, step.layout, 0, 1, set, 0, 0);
    vkCmdDispatch(commands, 8, 8, 1);
  }
}
