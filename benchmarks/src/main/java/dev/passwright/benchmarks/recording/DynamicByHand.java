package dev.passwright.benchmarks.recording;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ_KHR;
import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.nvkCmdSetRenderingAttachmentLocationsKHR;
import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.nvkCmdSetRenderingInputAttachmentIndicesKHR;
import static org.lwjgl.vulkan.VK13.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.runtime.Image;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.openjdk.jmh.annotations.CompilerControl;

/** {@link Deferred} as dynamic rendering with local read, recorded with LWJGL alone. */
final class DynamicByHand implements EmptyPass.ByHand {
  private static final int LOCAL_READ = VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ_KHR;
  private static final int COLOR_LAYOUT = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
  private static final int UNUSED = VK_ATTACHMENT_UNUSED;
  private static final long SHADER = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;
  private static final long OUTPUT = VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT;
  private static final long TRANSFER = VK_PIPELINE_STAGE_2_TRANSFER_BIT;
  private static final long TESTS =
      VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT;
  private static final long INPUT = VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT;
  private static final long COLOR_WRITE = VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT;
  private static final long COLOR = VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | COLOR_WRITE;
  private static final long DEPTH_WRITE = VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
  private static final long DEPTH = VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT | DEPTH_WRITE;

  private record Target(long image, long view) {
    Target(Image image) {
      this(image.handle(), image.view());
    }
  }

  private final VkCommandBuffer commands;
  private final int width;
  private final int height;
  private final Target screen;
  private final Target albedo;
  private final Target normal;
  private final Target depth;
  private final MemoryStack kept = MemoryStack.create();
  private final long before;
  private final long rendering;
  private final long geometryLocations;
  private final long viewport;
  private final long scissor;
  private final long between;
  private final long lightingLocations;
  private final long inputs;
  private final long after;

  DynamicByHand(VkCommandBuffer commands, DeferredTargets targets) {
    this.commands = commands;
    width = targets.width();
    height = targets.height();
    screen = new Target(targets.screenImage());
    albedo = new Target(targets.albedoImage());
    normal = new Target(targets.normalImage());
    depth = new Target(targets.depthImage());
    before = before(kept);
    rendering = rendering(kept);
    geometryLocations = locations(UNUSED, 1, 0, kept);
    viewport = RenderPassByHand.viewport(width, height, kept);
    scissor = RenderPassByHand.scissor(width, height, kept);
    between = between(kept);
    lightingLocations = locations(0, 1, 2, kept);
    inputs = inputs(kept);
    after = after(kept);
  }

  @Override
  @CompilerControl(DONT_INLINE)
  public void fillingPerFrame() {
    try (MemoryStack stack = stackPush()) {
      nvkCmdPipelineBarrier2(commands, before(stack));
      nvkCmdBeginRendering(commands, rendering(stack));
      nvkCmdSetRenderingAttachmentLocationsKHR(commands, locations(UNUSED, 1, 0, stack));
      nvkCmdSetViewport(commands, 0, 1, RenderPassByHand.viewport(width, height, stack));
      nvkCmdSetScissor(commands, 0, 1, RenderPassByHand.scissor(width, height, stack));
      nvkCmdPipelineBarrier2(commands, between(stack));
      nvkCmdSetRenderingAttachmentLocationsKHR(commands, locations(0, 1, 2, stack));
      nvkCmdSetRenderingInputAttachmentIndicesKHR(commands, inputs(stack));
      vkCmdEndRendering(commands);
      nvkCmdPipelineBarrier2(commands, after(stack));
    }
  }

  @Override
  @CompilerControl(DONT_INLINE)
  public void filledOnce() {
    nvkCmdPipelineBarrier2(commands, before);
    nvkCmdBeginRendering(commands, rendering);
    nvkCmdSetRenderingAttachmentLocationsKHR(commands, geometryLocations);
    nvkCmdSetViewport(commands, 0, 1, viewport);
    nvkCmdSetScissor(commands, 0, 1, scissor);
    nvkCmdPipelineBarrier2(commands, between);
    nvkCmdSetRenderingAttachmentLocationsKHR(commands, lightingLocations);
    nvkCmdSetRenderingInputAttachmentIndicesKHR(commands, inputs);
    vkCmdEndRendering(commands);
    nvkCmdPipelineBarrier2(commands, after);
  }

  private long before(MemoryStack stack) {
    var barriers = VkImageMemoryBarrier2.calloc(4, stack);
    transition(barriers.get(0), screen, VK_IMAGE_ASPECT_COLOR_BIT, COLOR_LAYOUT)
        .srcStageMask(OUTPUT | TRANSFER)
        .srcAccessMask(COLOR_WRITE)
        .dstStageMask(OUTPUT)
        .dstAccessMask(COLOR);
    for (int i = 1; i <= 2; i++) {
      transition(barriers.get(i), i == 1 ? albedo : normal, VK_IMAGE_ASPECT_COLOR_BIT, LOCAL_READ)
          .srcStageMask(SHADER | OUTPUT)
          .srcAccessMask(COLOR_WRITE)
          .dstStageMask(SHADER | OUTPUT)
          .dstAccessMask(INPUT | COLOR);
    }
    transition(barriers.get(3), depth, VK_IMAGE_ASPECT_DEPTH_BIT, LOCAL_READ)
        .srcStageMask(SHADER | TESTS)
        .srcAccessMask(DEPTH_WRITE)
        .dstStageMask(SHADER | TESTS)
        .dstAccessMask(INPUT | DEPTH);
    return VkDependencyInfo.calloc(stack).sType$Default().pImageMemoryBarriers(barriers).address();
  }

  private long rendering(MemoryStack stack) {
    var colors = VkRenderingAttachmentInfo.calloc(3, stack);
    cleared(colors.get(0), screen, COLOR_LAYOUT, VK_ATTACHMENT_STORE_OP_STORE)
        .color()
        .float32(3, 1);
    cleared(colors.get(1), normal, LOCAL_READ, VK_ATTACHMENT_STORE_OP_DONT_CARE)
        .color()
        .float32(3, 1);
    cleared(colors.get(2), albedo, LOCAL_READ, VK_ATTACHMENT_STORE_OP_DONT_CARE)
        .color()
        .float32(3, 1);
    var depthInfo = VkRenderingAttachmentInfo.calloc(stack);
    cleared(depthInfo, depth, LOCAL_READ, VK_ATTACHMENT_STORE_OP_DONT_CARE).depthStencil().depth(1);
    var info = VkRenderingInfo.calloc(stack).sType$Default().layerCount(1);
    info.renderArea().extent().set(width, height);
    return info.pColorAttachments(colors).pDepthAttachment(depthInfo).address();
  }

  private static long between(MemoryStack stack) {
    var barrier =
        VkMemoryBarrier2.calloc(1, stack)
            .sType$Default()
            .srcStageMask(TESTS | OUTPUT)
            .srcAccessMask(COLOR_WRITE | DEPTH_WRITE)
            .dstStageMask(SHADER)
            .dstAccessMask(INPUT);
    return VkDependencyInfo.calloc(stack)
        .sType$Default()
        .dependencyFlags(VK_DEPENDENCY_BY_REGION_BIT)
        .pMemoryBarriers(barrier)
        .address();
  }

  private static long locations(int screen, int normal, int albedo, MemoryStack stack) {
    return VkRenderingAttachmentLocationInfoKHR.calloc(stack)
        .sType$Default()
        .colorAttachmentCount(3)
        .pColorAttachmentLocations(stack.ints(screen, normal, albedo))
        .address();
  }

  private static long inputs(MemoryStack stack) {
    return VkRenderingInputAttachmentIndexInfoKHR.calloc(stack)
        .sType$Default()
        .colorAttachmentCount(3)
        .pColorAttachmentInputIndices(stack.ints(UNUSED, 1, 0))
        .pDepthInputAttachmentIndex(stack.ints(2))
        .pStencilInputAttachmentIndex(stack.ints(UNUSED))
        .address();
  }

  private long after(MemoryStack stack) {
    var barrier = VkImageMemoryBarrier2.calloc(1, stack);
    transition(
            barrier.get(0), screen, VK_IMAGE_ASPECT_COLOR_BIT, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL)
        .oldLayout(COLOR_LAYOUT)
        .srcStageMask(OUTPUT)
        .srcAccessMask(COLOR_WRITE)
        .dstStageMask(TRANSFER)
        .dstAccessMask(VK_ACCESS_2_TRANSFER_READ_BIT);
    return VkDependencyInfo.calloc(stack).sType$Default().pImageMemoryBarriers(barrier).address();
  }

  private static VkImageMemoryBarrier2 transition(
      VkImageMemoryBarrier2 barrier, Target target, int aspect, int layout) {
    barrier.subresourceRange().aspectMask(aspect).levelCount(1).layerCount(1);
    return barrier
        .sType$Default()
        .newLayout(layout)
        .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
        .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
        .image(target.image());
  }

  private static VkClearValue cleared(
      VkRenderingAttachmentInfo info, Target target, int layout, int store) {
    return info.sType$Default()
        .imageView(target.view())
        .imageLayout(layout)
        .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
        .storeOp(store)
        .clearValue();
  }
}
