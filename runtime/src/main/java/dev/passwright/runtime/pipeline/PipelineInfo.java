package dev.passwright.runtime.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_MESH_BIT_EXT;
import static org.lwjgl.vulkan.EXTMeshShader.VK_SHADER_STAGE_TASK_BIT_EXT;
import static org.lwjgl.vulkan.KHRPipelineLibrary.VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_ALL_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT;
import static org.lwjgl.vulkan.VK13.VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.backend.Memory;
import java.util.BitSet;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.EXTVertexInputDynamicState;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;

/** A copy of a user's pipeline description, completed for one subpass and checked against it. */
public final class PipelineInfo {
  private final SubpassTarget subpass;
  private final MemoryStack stack;
  private final Memory chain = new Memory();
  private final VkGraphicsPipelineCreateInfo info;
  private final DynamicStates dynamic;
  private final DepthStencilStates depthStencil;

  /** The {@code VkShaderStageFlags} of its shaders. */
  private final int stages;

  private boolean impliedBias;

  private boolean linked;

  /** Switches off the colour locations that are {@code unwritten}. */
  public PipelineInfo(
      SubpassTarget subpass,
      VkGraphicsPipelineCreateInfo given,
      BitSet unwritten,
      MemoryStack stack) {
    this.subpass = subpass;
    this.stack = stack;
    this.info = VkGraphicsPipelineCreateInfo.malloc(stack).set(given).sType$Default();
    if (info.stageCount() == 0 && info.pNext() == 0) {
      throw refuse("has no shader stage");
    }
    var shaders = info.stageCount() == 0 ? null : info.pStages();
    stages =
        shaders == null
            ? 0
            : shaders.stream()
                .mapToInt(VkPipelineShaderStageCreateInfo::stage)
                .reduce(0, (a, b) -> a | b);
    dynamic = DynamicStates.of(info.pDynamicState());
    dynamic.requireSupport(subpass.vk().getCapabilities(), subpass.row().label());
    depthStencil = new DepthStencilStates(subpass, dynamic);
    fillTarget();
    checkStages(subpass, stages);
    fillGeometry();
    fillViewport();
    fillSamples();
    info.pColorBlendState(BlendStates.complete(subpass, info.pColorBlendState(), unwritten, stack));
    info.pDepthStencilState(depthStencil.complete(info.pDepthStencilState(), stack));
    info.pDynamicState(dynamic.describe(stack));
  }

  public VkGraphicsPipelineCreateInfo.Buffer withLayout(long layout) {
    return VkGraphicsPipelineCreateInfo.create(info.layout(layout).address(), 1);
  }

  /** Notes that the builder, and not the user, switched depth bias on. */
  public void implyBias() {
    impliedBias = true;
  }

  /** Whether parts of it come from pipeline libraries, where they cannot be seen. */
  public boolean isLinked() {
    return linked;
  }

  /** Whether depth bias is on only because it is dynamic. */
  public boolean hasImpliedBias() {
    return impliedBias;
  }

  public DynamicStates dynamic() {
    return dynamic;
  }

  /** See {@link DepthStencilStates#testsToStop}. */
  public int testsToStop() {
    return depthStencil.testsToStop();
  }

  /** The declared stride of each vertex binding, if strides are dynamic; else empty. */
  public int[] dynamicStrides() {
    if (!dynamic.has(VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE)
        || linked
        || dynamic.has(EXTVertexInputDynamicState.VK_DYNAMIC_STATE_VERTEX_INPUT_EXT)) {
      return new int[0];
    }
    var bindings = requireNonNull(info.pVertexInputState()).pVertexBindingDescriptions();
    if (bindings == null) {
      return new int[1];
    }
    int[] strides = new int[bindings.stream().mapToInt(it -> it.binding() + 1).max().orElse(1)];
    bindings.forEach(it -> strides[it.binding()] = it.stride());
    return strides;
  }

  /** Throws unless shaders of these {@code VkShaderStageFlags} go together on the device. */
  public static void checkStages(SubpassTarget subpass, int stages) {
    if ((stages & (VK_SHADER_STAGE_MESH_BIT_EXT | VK_SHADER_STAGE_TASK_BIT_EXT)) == 0) {
      return;
    }
    if ((stages & VK_SHADER_STAGE_ALL_GRAPHICS & ~VK_SHADER_STAGE_FRAGMENT_BIT) != 0) {
      throw refuse(
          subpass, "mixes mesh or task shaders with those that process vertices. Keep one kind");
    }
    if ((stages & VK_SHADER_STAGE_MESH_BIT_EXT) == 0) {
      throw refuse(subpass, "has a task shader, but no mesh shader");
    }
    requireFeature(subpass, Feature.MESH_SHADER, "mesh");
    if ((stages & VK_SHADER_STAGE_TASK_BIT_EXT) != 0) {
      requireFeature(subpass, Feature.TASK_SHADER, "task");
    }
  }

  private static void requireFeature(SubpassTarget subpass, Feature feature, String shader) {
    DeviceFacts facts = subpass.facts();
    // NVIDIA's older extension has the same stages, and draws through commandBuffer().
    if (!facts.has(feature) && !facts.hasExtension("VK_NV_mesh_shader")) {
      throw new UnsupportedPassException(
          subpass.row().label()
              + ": the pipeline has a "
              + shader
              + " shader, which needs "
              + feature.description()
              + ".");
    }
  }

  public boolean hasMeshShader() {
    return (stages & VK_SHADER_STAGE_MESH_BIT_EXT) != 0;
  }

  private void fillTarget() {
    long renderPass = subpass.engine().renderPass();
    if (info.renderPass() != VK_NULL_HANDLE && info.renderPass() != renderPass) {
      throw refuse("names another VkRenderPass. Leave renderPass out");
    }
    if (info.subpass() != 0 && info.subpass() != subpass.row().index) {
      throw refuse(
          "names subpass "
              + info.subpass()
              + ", but this is subpass "
              + subpass.row().index
              + ". Leave subpass out");
    }
    long next = info.pNext();
    if (next != 0 && isRenderingInfo(next)) {
      next = memGetAddress(next + VkBaseInStructure.PNEXT);
    }
    for (long at = next; at != 0; at = memGetAddress(at + VkBaseInStructure.PNEXT)) {
      linked |= VkBaseInStructure.nsType(at) == VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR;
      if (isRenderingInfo(at)) {
        throw refuse(
            "has a VkPipelineRenderingCreateInfo of its own in pNext. Leave it out: the pass supplies it");
      }
    }
    info.pNext(subpass.engine().pipelineChain(subpass.row(), next, chain))
        .renderPass(renderPass)
        .subpass(renderPass == VK_NULL_HANDLE ? 0 : subpass.row().index);
  }

  private static boolean isRenderingInfo(long struct) {
    return VkBaseInStructure.nsType(struct) == VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO;
  }

  private void fillGeometry() {
    if (hasMeshShader()) {
      // VUID-VkGraphicsPipelineCreateInfo-pDynamicStates-07065 and -07066
      dynamic.remove(VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY);
      dynamic.remove(VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE);
      dynamic.remove(VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE);
    }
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
      impliedBias = dynamic.impliesBias();
      info.pRasterizationState(
          VkPipelineRasterizationStateCreateInfo.calloc(stack)
              .sType$Default()
              .lineWidth(1)
              .depthBiasEnable(impliedBias));
    }
  }

  private void fillViewport() {
    VkPipelineViewportStateCreateInfo state = VkPipelineViewportStateCreateInfo.calloc(stack);
    VkPipelineViewportStateCreateInfo given = info.pViewportState();
    if (given != null) {
      state.set(given);
    }
    state
        .viewportCount(
            count(
                state.viewportCount(),
                state.pViewports() != null,
                VK_DYNAMIC_STATE_VIEWPORT,
                VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT))
        .scissorCount(
            count(
                state.scissorCount(),
                state.pScissors() != null,
                VK_DYNAMIC_STATE_SCISSOR,
                VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT));
    info.pViewportState(state.sType$Default());
  }

  /** How many viewports or scissors to declare. Those that are not given become dynamic. */
  private int count(int count, boolean given, int plain, int withCount) {
    if (dynamic.has(withCount)) {
      dynamic.remove(plain);
      return 0;
    }
    if (!given || count == 0) {
      dynamic.add(plain);
    }
    return Math.max(1, count);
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
    } else if (samples != subpass.samples() && subpass.outputs().samples() != 0) {
      throw refuse(
          "has "
              + samples
              + " samples, but the subpass has "
              + subpass.samples()
              + ". Leave rasterizationSamples at 0");
    }
    info.pMultisampleState(state.sType$Default());
  }

  private IllegalArgumentException refuse(String problem) {
    return refuse(subpass, problem);
  }

  private static IllegalArgumentException refuse(SubpassTarget subpass, String problem) {
    return new IllegalArgumentException(subpass.row().label() + ": the pipeline " + problem + ".");
  }
}
