package dev.passwright.benchmarks.recording;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.runtime.Targets;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.openjdk.jmh.annotations.CompilerControl;

/** A render pass object recorded with LWJGL alone. Structs go by address, which is fastest. */
final class RenderPassByHand implements EmptyPass.ByHand {
  private final VkCommandBuffer commands;
  private final long renderPass;
  private final long framebuffer;
  private final int width;
  private final int height;
  private final boolean deferred;
  private final MemoryStack kept = MemoryStack.create();
  private final long beginInfo;
  private final long viewport;
  private final long scissor;

  /** Clears the four attachments of {@link Deferred}, or else one colour attachment. */
  RenderPassByHand(
      VkCommandBuffer commands, long renderPass, long framebuffer, Targets size, boolean deferred) {
    this.commands = commands;
    this.renderPass = renderPass;
    this.framebuffer = framebuffer;
    this.deferred = deferred;
    width = size.width();
    height = size.height();
    beginInfo = beginInfo(kept);
    viewport = viewport(width, height, kept);
    scissor = scissor(width, height, kept);
  }

  static long viewport(int width, int height, MemoryStack stack) {
    return VkViewport.malloc(stack).set(0, 0, width, height, 0, 1).address();
  }

  static long scissor(int width, int height, MemoryStack stack) {
    VkRect2D rect = VkRect2D.malloc(stack);
    rect.offset().set(0, 0);
    rect.extent().set(width, height);
    return rect.address();
  }

  @Override
  @CompilerControl(DONT_INLINE)
  public void fillingPerFrame() {
    try (MemoryStack stack = stackPush()) {
      nvkCmdBeginRenderPass(commands, beginInfo(stack), VK_SUBPASS_CONTENTS_INLINE);
      nvkCmdSetViewport(commands, 0, 1, viewport(width, height, stack));
      nvkCmdSetScissor(commands, 0, 1, scissor(width, height, stack));
    }
    vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdEndRenderPass(commands);
  }

  @Override
  @CompilerControl(DONT_INLINE)
  public void filledOnce() {
    begin();
    vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdEndRenderPass(commands);
  }

  /** Begins the pass and sets viewport and scissor, from structs that were filled once. */
  void begin() {
    nvkCmdBeginRenderPass(commands, beginInfo, VK_SUBPASS_CONTENTS_INLINE);
    nvkCmdSetViewport(commands, 0, 1, viewport);
    nvkCmdSetScissor(commands, 0, 1, scissor);
  }

  private long beginInfo(MemoryStack stack) {
    VkClearValue.Buffer clears = VkClearValue.calloc(deferred ? 4 : 1, stack);
    clears.get(0).color().float32(3, 1);
    if (deferred) {
      clears.get(1).color().float32(3, 1);
      clears.get(2).color().float32(3, 1);
      clears.get(3).depthStencil().depth(1);
    }
    var info =
        VkRenderPassBeginInfo.calloc(stack)
            .sType$Default()
            .renderPass(renderPass)
            .framebuffer(framebuffer)
            .pClearValues(clears);
    info.renderArea().extent().set(width, height);
    return info.address();
  }
}
