package dev.passwright.benchmarks.creating;

import static dev.passwright.benchmarks.device.Engine.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.device.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Requirements;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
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

/** The pipeline of a textured, lit mesh: the check of its shaders, and its creation without one. */
public final class PipelineCreation {
  private static final String PUSH =
      "layout(push_constant) uniform Draw { mat4 toClip; vec4 tint; };\n";
  private static final int PUSH_BYTES = 80;
  private static final int STRIDE = 32;

  private final ByteBuffer vertex =
      Glsl.vertex(
          PUSH
              + """
      layout(location = 0) in vec3 position;
      layout(location = 1) in vec3 normal;
      layout(location = 2) in vec2 uv;
      layout(location = 0) out Surface { vec3 position; vec3 normal; vec2 uv; } surface;
      void main() {
        surface.position = position;
        surface.normal = normal;
        surface.uv = uv;
        gl_Position = toClip * vec4(position, 1);
      }""");
  private final ByteBuffer fragment =
      Glsl.fragment(
          PUSH
              + """
      struct Light { vec3 position; vec3 color; };
      layout(set = 0, binding = 0) uniform Lights { vec3 eye; int count; Light lights[8]; };
      layout(set = 1, binding = 0) uniform sampler2D albedo;
      layout(set = 1, binding = 1) uniform sampler2D roughness;
      layout(location = 0) in Surface { vec3 position; vec3 normal; vec2 uv; } surface;
      layout(location = 0) out vec4 color;
      float gloss(vec3 normal, vec3 between, float rough) {
        return pow(max(dot(normal, between), 0), 2 / (rough * rough));
      }
      void main() {
        vec3 base = texture(albedo, surface.uv).rgb * tint.rgb;
        float rough = texture(roughness, surface.uv).r;
        vec3 normal = normalize(surface.normal);
        vec3 view = normalize(eye - surface.position);
        vec3 sum = 0.03 * base;
        for (int i = 0; i < count; i++) {
          vec3 offset = lights[i].position - surface.position;
          vec3 towards = normalize(offset);
          vec3 arriving = lights[i].color * max(dot(normal, towards), 0) / dot(offset, offset);
          sum += arriving * (base + gloss(normal, normalize(towards + view), rough));
        }
        color = vec4(sum, tint.a);
      }""");

  private final Requirements requirements = LitRenderPass.requirements();
  private final VkDevice vk;
  private final LitRenderPass pass;
  private final long[] setLayouts;

  /** Prepares the pass and the shaders. */
  public PipelineCreation(Engine engine) {
    vk = engine.device().vk();
    pass = LitRenderPass.on(engine.device()).backend(Backend.RENDER_PASS).create();
    engine.onClose(pass::close);
    setLayouts =
        new long[] {
          engine.setLayout(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1),
          engine.setLayout(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 2)
        };
  }

  /** Reads the shaders and holds them against each other and the subpass, as the builder does. */
  public void checkShaders() {
    requirements.checkShaders(Lit.Draw.class, vertex, fragment);
  }

  /** Creates and destroys the modules, the layout and the pipeline with plain LWJGL. */
  public void createByHand() {
    try (MemoryStack stack = stackPush()) {
      long[] layout = {0};
      var range =
          VkPushConstantRange.calloc(1, stack)
              .stageFlags(VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT)
              .size(PUSH_BYTES);
      check(
          vkCreatePipelineLayout(
              vk,
              VkPipelineLayoutCreateInfo.calloc(stack)
                  .sType$Default()
                  .pSetLayouts(stack.longs(setLayouts))
                  .pPushConstantRanges(range),
              null,
              layout));
      var stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
      describe(stages.get(0), VK_SHADER_STAGE_VERTEX_BIT, vertex, stack);
      describe(stages.get(1), VK_SHADER_STAGE_FRAGMENT_BIT, fragment, stack);

      long[] pipeline = {0};
      check(
          vkCreateGraphicsPipelines(
              vk,
              VK_NULL_HANDLE,
              fixedState(stack).stageCount(2).pStages(stages).layout(layout[0]),
              null,
              pipeline));
      stages.forEach(stage -> vkDestroyShaderModule(vk, stage.module(), null));
      vkDestroyPipeline(vk, pipeline[0], null);
      vkDestroyPipelineLayout(vk, layout[0], null);
    }
  }

  private void describe(
      VkPipelineShaderStageCreateInfo stage, int bit, ByteBuffer spirv, MemoryStack stack) {
    long[] module = {0};
    check(
        vkCreateShaderModule(
            vk, VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv), null, module));
    stage.sType$Default().stage(bit).module(module[0]).pName(stack.UTF8("main"));
  }

  private VkGraphicsPipelineCreateInfo.Buffer fixedState(MemoryStack stack) {
    var attributes = VkVertexInputAttributeDescription.calloc(3, stack);
    attributes.get(0).set(0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0);
    attributes.get(1).set(1, 0, VK_FORMAT_R32G32B32_SFLOAT, 12);
    attributes.get(2).set(2, 0, VK_FORMAT_R32G32_SFLOAT, 24);
    return VkGraphicsPipelineCreateInfo.calloc(1, stack)
        .sType$Default()
        .renderPass(pass.handle())
        .pVertexInputState(
            VkPipelineVertexInputStateCreateInfo.calloc(stack)
                .sType$Default()
                .pVertexBindingDescriptions(
                    VkVertexInputBindingDescription.calloc(1, stack).stride(STRIDE))
                .pVertexAttributeDescriptions(attributes))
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
                .rasterizationSamples(1))
        .pColorBlendState(
            VkPipelineColorBlendStateCreateInfo.calloc(stack)
                .sType$Default()
                .pAttachments(
                    VkPipelineColorBlendAttachmentState.calloc(1, stack).colorWriteMask(0xF)))
        .pDynamicState(
            VkPipelineDynamicStateCreateInfo.calloc(stack)
                .sType$Default()
                .pDynamicStates(stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)));
  }
}
