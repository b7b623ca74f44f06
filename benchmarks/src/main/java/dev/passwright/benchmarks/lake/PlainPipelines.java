package dev.passwright.benchmarks.lake;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.sample.scenes.lake.Batches;
import dev.passwright.sample.world.valley.Mesh;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/** Creates the pipelines of {@link LakeByHand}, from the sample's shaders. */
record PlainPipelines(PlainObjects objects, Function<String, ByteBuffer> spirv) {
  record Program(int bindPoint, long handle, long layout) {}

  /** The fixed state that a pipeline has. */
  enum Kind {
    CASTER,
    MESH,
    OPAQUE,
    ADDED,
    BLENDED
  }

  Program compute(String shader, long... sets) {
    try (MemoryStack stack = stackPush()) {
      var info =
          VkComputePipelineCreateInfo.calloc(1, stack)
              .sType$Default()
              .layout(layout(false, sets, stack));
      stage(info.stage(), VK_SHADER_STAGE_COMPUTE_BIT, shader, stack);
      long handle =
          objects.own(
              out -> vkCreateComputePipelines(objects.vk(), 0, info, null, out),
              VK10::vkDestroyPipeline);
      return new Program(VK_PIPELINE_BIND_POINT_COMPUTE, handle, info.layout());
    }
  }

  /** {@code shader} is the vertex shader of a caster, and the fragment shader of the others. */
  Program graphics(long renderPass, Kind kind, String shader, long... sets) {
    boolean caster = kind == Kind.CASTER;
    boolean mesh = caster || kind == Kind.MESH;
    try (MemoryStack stack = stackPush()) {
      var stages = VkPipelineShaderStageCreateInfo.calloc(caster ? 1 : 2, stack);
      stage(
          stages.get(0),
          VK_SHADER_STAGE_VERTEX_BIT,
          caster ? shader : mesh ? "mesh.vert" : "screen.vert",
          stack);
      var raster =
          VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1);
      var depth =
          VkPipelineDepthStencilStateCreateInfo.calloc(stack)
              .sType$Default()
              .depthTestEnable(true)
              .depthWriteEnable(true);
      depth.depthCompareOp(caster ? VK_COMPARE_OP_LESS_OR_EQUAL : VK_COMPARE_OP_GREATER_OR_EQUAL);
      var blend = VkPipelineColorBlendStateCreateInfo.calloc(stack).sType$Default();
      if (caster) {
        raster.depthBiasEnable(true).depthBiasConstantFactor(2).depthBiasSlopeFactor(1);
      } else {
        stage(stages.get(1), VK_SHADER_STAGE_FRAGMENT_BIT, shader, stack);
        blend.pAttachments(blend(kind, stack));
      }
      var info =
          VkGraphicsPipelineCreateInfo.calloc(1, stack)
              .sType$Default()
              .renderPass(renderPass)
              .layout(layout(mesh, sets, stack))
              .pStages(stages)
              .pVertexInputState(vertexInput(mesh, stack))
              .pInputAssemblyState(
                  VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
              .pViewportState(
                  VkPipelineViewportStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .viewportCount(1)
                      .scissorCount(1))
              .pRasterizationState(raster)
              .pMultisampleState(
                  VkPipelineMultisampleStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .rasterizationSamples(1))
              .pDepthStencilState(depth)
              .pColorBlendState(blend)
              .pDynamicState(
                  VkPipelineDynamicStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .pDynamicStates(
                          stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)));
      long handle =
          objects.own(
              out -> vkCreateGraphicsPipelines(objects.vk(), 0, info, null, out),
              VK10::vkDestroyPipeline);
      return new Program(VK_PIPELINE_BIND_POINT_GRAPHICS, handle, info.layout());
    }
  }

  private static VkPipelineColorBlendAttachmentState.Buffer blend(Kind kind, MemoryStack stack) {
    var color = VkPipelineColorBlendAttachmentState.calloc(1, stack).colorWriteMask(0xF);
    if (kind == Kind.ADDED || kind == Kind.BLENDED) {
      int kept = kind == Kind.ADDED ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
      color
          .blendEnable(true)
          .dstColorBlendFactor(kept)
          .dstAlphaBlendFactor(kept)
          .srcAlphaBlendFactor(VK_BLEND_FACTOR_ONE);
      color.srcColorBlendFactor(
          kind == Kind.ADDED ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_SRC_ALPHA);
    }
    return color;
  }

  private static VkPipelineVertexInputStateCreateInfo vertexInput(boolean mesh, MemoryStack stack) {
    var input = VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default();
    if (mesh) {
      var bindings = VkVertexInputBindingDescription.calloc(2, stack);
      bindings.get(0).set(0, Mesh.VERTEX_BYTES, VK_VERTEX_INPUT_RATE_VERTEX);
      bindings.get(1).set(1, Batches.INSTANCE_BYTES, VK_VERTEX_INPUT_RATE_INSTANCE);
      var attributes = VkVertexInputAttributeDescription.calloc(4, stack);
      attributes.get(0).set(0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0);
      attributes.get(1).set(1, 0, VK_FORMAT_R32G32B32A32_SFLOAT, 12);
      attributes.get(2).set(2, 1, VK_FORMAT_R32G32B32A32_SFLOAT, 0);
      attributes.get(3).set(3, 1, VK_FORMAT_R32G32B32A32_SFLOAT, 16);
      input.pVertexBindingDescriptions(bindings).pVertexAttributeDescriptions(attributes);
    }
    return input;
  }

  private long layout(boolean pushesView, long[] sets, MemoryStack stack) {
    var info =
        VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(stack.longs(sets));
    if (pushesView) {
      info.pPushConstantRanges(
          VkPushConstantRange.calloc(1, stack)
              .stageFlags(VK_SHADER_STAGE_VERTEX_BIT)
              .size(Integer.BYTES));
    }
    return objects.own(
        out -> vkCreatePipelineLayout(objects.vk(), info, null, out),
        VK10::vkDestroyPipelineLayout);
  }

  private void stage(
      VkPipelineShaderStageCreateInfo stage, int bit, String file, MemoryStack stack) {
    var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv.apply(file));
    long module =
        objects.own(
            out -> vkCreateShaderModule(objects.vk(), info, null, out),
            VK10::vkDestroyShaderModule);
    stage.sType$Default().stage(bit).module(module).pName(stack.UTF8("main"));
  }
}
