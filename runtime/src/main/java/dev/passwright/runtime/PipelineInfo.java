package dev.passwright.runtime;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_LESS_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_WRITE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO;

import dev.passwright.runtime.backend.Memory;
import dev.passwright.runtime.table.SubpassRow;
import java.nio.IntBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkStencilOpState;

/** A copy of a user's pipeline description, completed for one subpass and checked against it. */
final class PipelineInfo {
  private final SubpassHandle<?> subpass;
  private final MemoryStack stack;
  private final Memory chain = new Memory();
  private final VkGraphicsPipelineCreateInfo info;
  private final Set<Integer> dynamic = new LinkedHashSet<>();

  PipelineInfo(SubpassHandle<?> subpass, VkGraphicsPipelineCreateInfo given, MemoryStack stack) {
    this.subpass = subpass;
    this.stack = stack;
    this.info = VkGraphicsPipelineCreateInfo.malloc(stack).set(given).sType$Default();
    if (info.stageCount() == 0 && info.pNext() == 0) {
      throw refuse("has no shader stage");
    }
    fillTarget();
    fillGeometry();
    fillViewport();
    fillSamples();
    info.pColorBlendState(BlendStates.complete(subpass, info.pColorBlendState(), stack));
    fillDepthStencil();
  }

  VkGraphicsPipelineCreateInfo.Buffer withLayout(long layout) {
    return VkGraphicsPipelineCreateInfo.create(info.layout(layout).address(), 1);
  }

  /** Which of viewport and scissor binding this pipeline overwrites. */
  int fixed() {
    return (dynamic.contains(VK_DYNAMIC_STATE_VIEWPORT) ? 0 : Viewports.VIEWPORT)
        | (dynamic.contains(VK_DYNAMIC_STATE_SCISSOR) ? 0 : Viewports.SCISSOR);
  }

  /** What a pipeline that says nothing about depth does: all that its subpass allows. */
  static VkPipelineDepthStencilStateCreateInfo defaultDepth(SubpassRow row, MemoryStack stack) {
    return VkPipelineDepthStencilStateCreateInfo.calloc(stack)
        .sType$Default()
        .depthTestEnable((row.testedAspects & VK_IMAGE_ASPECT_DEPTH_BIT) != 0)
        .depthWriteEnable((row.writtenAspects & VK_IMAGE_ASPECT_DEPTH_BIT) != 0)
        .depthCompareOp(VK_COMPARE_OP_LESS_OR_EQUAL);
  }

  private void fillTarget() {
    long renderPass = subpass.pass.handle();
    if (info.renderPass() != VK_NULL_HANDLE && info.renderPass() != renderPass) {
      throw refuse("names another VkRenderPass. Leave renderPass out");
    }
    if (info.subpass() != 0 && info.subpass() != subpass.index()) {
      throw refuse(
          "names subpass "
              + info.subpass()
              + ", but this is subpass "
              + subpass.index()
              + ". Leave subpass out");
    }
    long next = info.pNext();
    if (next != 0 && isRenderingInfo(next)) {
      next = memGetAddress(next + VkBaseInStructure.PNEXT);
    }
    for (long at = next; at != 0; at = memGetAddress(at + VkBaseInStructure.PNEXT)) {
      if (isRenderingInfo(at)) {
        throw refuse(
            "has a VkPipelineRenderingCreateInfo of its own in pNext. Leave it out: the pass supplies it");
      }
    }
    info.pNext(subpass.pass.engine.pipelineChain(subpass.row, next, chain))
        .renderPass(renderPass)
        .subpass(renderPass == VK_NULL_HANDLE ? 0 : subpass.index());
  }

  private static boolean isRenderingInfo(long struct) {
    return VkBaseInStructure.nsType(struct) == VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO;
  }

  private void fillGeometry() {
    if (info.pVertexInputState() == null) {
      info.pVertexInputState(VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default());
    }
    if (info.pInputAssemblyState() == null) {
      info.pInputAssemblyState(
          VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
              .sType$Default()
              .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST));
    }
    if (info.pRasterizationState() == null) {
      info.pRasterizationState(
          VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1));
    }
  }

  private void fillViewport() {
    VkPipelineDynamicStateCreateInfo given = info.pDynamicState();
    IntBuffer states = given == null ? null : given.pDynamicStates();
    for (int i = 0; states != null && i < states.limit(); i++) {
      dynamic.add(states.get(i));
    }
    if (info.pViewportState() != null
        || dynamic.contains(VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT)
        || dynamic.contains(VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT)) {
      return;
    }
    dynamic.addAll(List.of(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR));
    info.pViewportState(
            VkPipelineViewportStateCreateInfo.calloc(stack)
                .sType$Default()
                .viewportCount(1)
                .scissorCount(1))
        .pDynamicState(
            VkPipelineDynamicStateCreateInfo.calloc(stack)
                .sType$Default()
                .pDynamicStates(
                    stack.ints(dynamic.stream().mapToInt(Integer::intValue).toArray())));
  }

  private void fillSamples() {
    VkPipelineMultisampleStateCreateInfo state = VkPipelineMultisampleStateCreateInfo.calloc(stack);
    VkPipelineMultisampleStateCreateInfo given = info.pMultisampleState();
    if (given != null) {
      state.set(given);
    }
    int samples = state.rasterizationSamples();
    if (samples == 0) {
      state.rasterizationSamples(subpass.samples());
    } else if (samples != subpass.samples() && subpass.outputs.samples() != 0) {
      throw refuse(
          "has "
              + samples
              + " samples, but the subpass has "
              + subpass.samples()
              + ". Leave rasterizationSamples at 0");
    }
    info.pMultisampleState(state.sType$Default());
  }

  private void fillDepthStencil() {
    SubpassRow row = subpass.row;
    VkPipelineDepthStencilStateCreateInfo state = defaultDepth(row, stack);
    VkPipelineDepthStencilStateCreateInfo given = info.pDepthStencilState();
    // Vulkan ignores the state where there is no attachment, and so must a scope that holds one.
    if (given != null && row.depth != null) {
      state.set(given).sType$Default();
      String name = row.depth.row().name;
      if (subpass.depthFormat() != VK_FORMAT_UNDEFINED) {
        requireAccess(
            VK_IMAGE_ASPECT_DEPTH_BIT,
            "depth",
            name,
            state.depthTestEnable() || state.depthBoundsTestEnable(),
            state.depthWriteEnable());
      } else {
        state.depthTestEnable(false).depthWriteEnable(false);
      }
      if (subpass.stencilFormat() == VK_FORMAT_UNDEFINED) {
        state.stencilTestEnable(false);
      }
      boolean tests = state.stencilTestEnable();
      if (!dynamic.contains(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)) {
        dropIdleOps(state.front(), tests);
        dropIdleOps(state.back(), tests);
      }
      requireAccess(
          VK_IMAGE_ASPECT_STENCIL_BIT,
          "stencil",
          name,
          tests,
          writes(state.front()) || writes(state.back()));
    }
    info.pDepthStencilState(state);
  }

  /** Vulkan wants KEEP in a read-only layout even where the operations cannot take effect. */
  private void dropIdleOps(VkStencilOpState face, boolean tests) {
    if (!tests
        || (face.writeMask() == 0 && !dynamic.contains(VK_DYNAMIC_STATE_STENCIL_WRITE_MASK))) {
      face.failOp(VK_STENCIL_OP_KEEP).passOp(VK_STENCIL_OP_KEEP).depthFailOp(VK_STENCIL_OP_KEEP);
    }
  }

  private static boolean writes(VkStencilOpState face) {
    return face.failOp() != VK_STENCIL_OP_KEEP
        || face.passOp() != VK_STENCIL_OP_KEEP
        || face.depthFailOp() != VK_STENCIL_OP_KEEP;
  }

  private void requireAccess(
      int aspect, String word, String attachment, boolean tests, boolean writes) {
    if (writes && (subpass.row.writtenAspects & aspect) == 0) {
      throw refuse(
          "writes "
              + word
              + ", but the "
              + word
              + " of "
              + attachment
              + " is read-only there. Turn the write off, or declare "
              + word
              + "Access = WRITE");
    }
    if (tests && (subpass.row.testedAspects & aspect) == 0) {
      throw refuse(
          "tests "
              + word
              + ", but the subpass has no access to the "
              + word
              + " of "
              + attachment
              + ". Turn the test off, or declare "
              + word
              + "Access = READ");
    }
  }

  private IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(subpass.row.label() + ": the pipeline " + problem + ".");
  }
}
