package dev.passwright.benchmarks.recording;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.recording.Scene.Shaders;
import dev.passwright.runtime.Image;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/**
 * {@link Scene} with a render pass, framebuffer, descriptor set and pipelines of its own. Only the
 * images and the SPIR-V are shared, so that both sides draw to the same memory.
 */
final class SceneByHand {
  private static final int SHADER = VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
  private static final int OUTPUT = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
  private static final int TRANSFER = VK_PIPELINE_STAGE_TRANSFER_BIT;
  private static final int TESTS =
      VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
  private static final int COLOR_WRITE = VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
  private static final int WRITES = COLOR_WRITE | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
  private static final int COLOR = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;

  /** The layout that each attachment ends in. All but the first are read in it. */
  private static final int[] LAST_LAYOUTS = {
    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
  };

  private final Engine engine;
  private final VkDevice vk;
  private final VkCommandBuffer commands;
  private final List<Image> images;
  private final long renderPass;
  private final long geometryLayout;
  private final long lightingLayout;
  private final long geometry;
  private final long lighting;
  private final RenderPassByHand pass;
  private final LongBuffer inputs = BufferUtils.createLongBuffer(1);
  private final IntBuffer cube = BufferUtils.createIntBuffer(1);

  SceneByHand(
      Engine engine,
      VkCommandBuffer commands,
      DeferredTargets targets,
      Shaders cubes,
      Shaders lights) {
    this.engine = engine;
    this.commands = commands;
    vk = engine.device().vk();
    images =
        List.of(
            targets.screenImage(),
            targets.albedoImage(),
            targets.normalImage(),
            targets.depthImage());
    try (MemoryStack stack = stackPush()) {
      renderPass = renderPass(stack);
      pass = new RenderPassByHand(commands, renderPass, framebuffer(stack), targets, true);
      long setLayout = engine.setLayout(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, 3);
      inputs.put(0, inputSet(setLayout, stack));
      var range =
          VkPushConstantRange.calloc(1, stack)
              .stageFlags(VK_SHADER_STAGE_VERTEX_BIT)
              .size(Integer.BYTES);
      geometryLayout = layout(VkPipelineLayoutCreateInfo.calloc(stack).pPushConstantRanges(range));
      lightingLayout =
          layout(VkPipelineLayoutCreateInfo.calloc(stack).pSetLayouts(stack.longs(setLayout)));
      geometry = pipeline(0, 2, geometryLayout, cubes, stack);
      lighting = pipeline(1, 1, lightingLayout, lights, stack);
    }
  }

  void render() {
    Engine.begin(commands);
    pass.begin();
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, geometry);
    for (int i = 0; i < Scene.CUBES; i++) {
      vkCmdPushConstants(commands, geometryLayout, VK_SHADER_STAGE_VERTEX_BIT, 0, cube.put(0, i));
      vkCmdDraw(commands, Scene.CUBE_VERTICES, 1, 0, 0);
    }
    vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, lighting);
    vkCmdBindDescriptorSets(
        commands, VK_PIPELINE_BIND_POINT_GRAPHICS, lightingLayout, 0, inputs, null);
    vkCmdDraw(commands, 3, 1, 0, 0);
    vkCmdEndRenderPass(commands);
    engine.render(commands);
  }

  private long renderPass(MemoryStack stack) {
    var attachments = VkAttachmentDescription.calloc(4, stack);
    var read = VkAttachmentReference.calloc(3, stack);
    for (int i = 0; i < 4; i++) {
      attachments
          .get(i)
          .format(images.get(i).format())
          .samples(VK_SAMPLE_COUNT_1_BIT)
          .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
          .storeOp(i == 0 ? VK_ATTACHMENT_STORE_OP_STORE : VK_ATTACHMENT_STORE_OP_DONT_CARE)
          .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
          .stencilStoreOp(VK_ATTACHMENT_STORE_OP_DONT_CARE)
          .finalLayout(LAST_LAYOUTS[i]);
      if (i > 0) {
        read.get(i - 1).set(i, LAST_LAYOUTS[i]);
      }
    }
    var gbuffer = VkAttachmentReference.calloc(2, stack);
    gbuffer.get(0).set(1, COLOR);
    gbuffer.get(1).set(2, COLOR);
    var subpasses = VkSubpassDescription.calloc(2, stack);
    subpasses
        .get(0)
        .colorAttachmentCount(2)
        .pColorAttachments(gbuffer)
        .pDepthStencilAttachment(
            VkAttachmentReference.calloc(stack)
                .set(3, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL));
    subpasses
        .get(1)
        .colorAttachmentCount(1)
        .pColorAttachments(VkAttachmentReference.calloc(1, stack).layout(COLOR))
        .pInputAttachments(read);
    var info =
        VkRenderPassCreateInfo.calloc(stack)
            .sType$Default()
            .pAttachments(attachments)
            .pSubpasses(subpasses)
            .pDependencies(dependencies(stack));
    return engine.own(out -> vkCreateRenderPass(vk, info, null, out), VK10::vkDestroyRenderPass);
  }

  private static VkSubpassDependency.Buffer dependencies(MemoryStack stack) {
    int outside = VK_SUBPASS_EXTERNAL;
    int all = TESTS | SHADER | OUTPUT;
    int depthRead = VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
    int inputRead = VK_ACCESS_INPUT_ATTACHMENT_READ_BIT;
    var list = VkSubpassDependency.calloc(4, stack);
    list.get(0).set(outside, 0, all, TESTS | OUTPUT, WRITES, WRITES | depthRead, 0);
    list.get(1).set(outside, 1, OUTPUT | TRANSFER, OUTPUT, COLOR_WRITE, COLOR_WRITE, 0);
    list.get(2)
        .set(0, 1, TESTS | OUTPUT, all, WRITES, WRITES | inputRead, VK_DEPENDENCY_BY_REGION_BIT);
    list.get(3).set(1, outside, OUTPUT, TRANSFER, COLOR_WRITE, VK_ACCESS_TRANSFER_READ_BIT, 0);
    return list;
  }

  private long framebuffer(MemoryStack stack) {
    var info =
        VkFramebufferCreateInfo.calloc(stack)
            .sType$Default()
            .renderPass(renderPass)
            .pAttachments(stack.longs(images.stream().mapToLong(Image::view).toArray()))
            .width(Scene.WIDTH)
            .height(Scene.HEIGHT)
            .layers(1);
    return engine.own(out -> vkCreateFramebuffer(vk, info, null, out), VK10::vkDestroyFramebuffer);
  }

  private long inputSet(long setLayout, MemoryStack stack) {
    var views = VkDescriptorImageInfo.calloc(3, stack);
    for (int i = 1; i < 4; i++) {
      views.get(i - 1).imageView(images.get(i).view()).imageLayout(LAST_LAYOUTS[i]);
    }
    var write = VkWriteDescriptorSet.calloc(1, stack).descriptorCount(3).pImageInfo(views);
    return engine.set(setLayout, write.descriptorType(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT));
  }

  private long layout(VkPipelineLayoutCreateInfo info) {
    return engine.own(
        out -> vkCreatePipelineLayout(vk, info.sType$Default(), null, out),
        VK10::vkDestroyPipelineLayout);
  }

  private long pipeline(int subpass, int colors, long layout, Shaders shaders, MemoryStack stack) {
    var stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
    stages.get(0).stage(VK_SHADER_STAGE_VERTEX_BIT).module(module(shaders.vertex(), stack));
    stages.get(1).stage(VK_SHADER_STAGE_FRAGMENT_BIT).module(module(shaders.fragment(), stack));
    stages.forEach(stage -> stage.sType$Default().pName(stack.UTF8("main")));
    var blends = VkPipelineColorBlendAttachmentState.calloc(colors, stack);
    blends.forEach(blend -> blend.colorWriteMask(0xF));
    var info =
        VkGraphicsPipelineCreateInfo.calloc(1, stack)
            .sType$Default()
            .pStages(stages)
            .pVertexInputState(VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default())
            .pInputAssemblyState(
                VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
            .pViewportState(
                VkPipelineViewportStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .viewportCount(1)
                    .scissorCount(1))
            .pRasterizationState(
                VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1))
            .pMultisampleState(
                VkPipelineMultisampleStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
            .pDepthStencilState(
                VkPipelineDepthStencilStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .depthTestEnable(subpass == 0)
                    .depthWriteEnable(subpass == 0)
                    .depthCompareOp(VK_COMPARE_OP_LESS))
            .pColorBlendState(
                VkPipelineColorBlendStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .pAttachments(blends))
            .pDynamicState(
                VkPipelineDynamicStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .pDynamicStates(
                        stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)))
            .layout(layout)
            .renderPass(renderPass)
            .subpass(subpass);
    return engine.own(
        out -> vkCreateGraphicsPipelines(vk, VK_NULL_HANDLE, info, null, out),
        VK10::vkDestroyPipeline);
  }

  private long module(ByteBuffer spirv, MemoryStack stack) {
    var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv);
    return engine.own(
        out -> vkCreateShaderModule(vk, info, null, out), VK10::vkDestroyShaderModule);
  }
}
