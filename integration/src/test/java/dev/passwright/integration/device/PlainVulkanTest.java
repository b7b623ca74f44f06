package dev.passwright.integration.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Layer;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;
import org.lwjgl.vulkan.VkRenderingInputAttachmentIndexInfoKHR;
import org.lwjgl.vulkan.VkViewport;

/** What the validation layer says of valid Vulkan that no pass had a hand in. */
class PlainVulkanTest {
  /** The rule holds only for a pipeline with no mapping of input indices, and this one has one. */
  @Test
  void oneLayerReports09652InSpiteOfAMapping() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        var objects = new UserObjects(headless)) {
      MemoryStack stack = objects.stack();
      long inputs =
          objects.setLayout(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, VK_SHADER_STAGE_FRAGMENT_BIT);
      String shader =
          """
          layout(input_attachment_index = 1, binding = 0) uniform subpassInput source;
          layout(location = 0) out vec4 color;
          void main() { color = subpassLoad(source); }
          """;
      var mapping =
          VkRenderingInputAttachmentIndexInfoKHR.calloc(stack)
              .sType$Default()
              .colorAttachmentCount(1)
              .pColorAttachmentInputIndices(stack.ints(1));

      objects.pipeline(
          oneSlot(objects, shader, objects.pipelineLayout(inputs), VK_FORMAT_R8G8B8A8_UNORM)
              .pNext(mapping));

      assertThat(headless.takeMessages())
          .hasSize(Layer.version().equals("1.4.341") ? 1 : 0)
          .allMatch(it -> it.contains("VUID-VkGraphicsPipelineCreateInfo-renderPass-09652"));
    }
  }

  /** Vulkan discards writes to a colour attachment whose view is null. */
  @Test
  void aWriteToAnEmptyColourSlotGetsAWarning() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        var objects = new UserObjects(headless)) {
      MemoryStack stack = objects.stack();
      String shader = "layout(location = 0) out vec4 color; void main() { color = vec4(1); }";
      long pipeline =
          objects.pipeline(oneSlot(objects, shader, objects.pipelineLayout(), VK_FORMAT_UNDEFINED));
      VkRect2D.Buffer area = VkRect2D.calloc(1, stack).extent(it -> it.set(4, 4));
      var scope =
          VkRenderingInfo.calloc(stack)
              .sType$Default()
              .renderArea(area.get(0))
              .layerCount(1)
              .pColorAttachments(VkRenderingAttachmentInfo.calloc(1, stack).sType$Default());

      VkCommandBuffer commands = headless.beginCommands();
      vkCmdBeginRendering(commands, scope);
      vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
      vkCmdSetViewport(commands, 0, VkViewport.calloc(1, stack).width(4).height(4).maxDepth(1));
      vkCmdSetScissor(commands, 0, area);
      vkCmdDraw(commands, 3, 1, 0, 0);
      vkCmdEndRendering(commands);
      headless.submit(commands);

      assertThat(headless.takeMessages())
          .singleElement()
          .asString()
          .startsWith("warning: [Undefined-Value-ShaderOutputNotConsumed-DynamicRendering");
    }
  }

  /** A pipeline for dynamic rendering with one colour slot. */
  private static VkGraphicsPipelineCreateInfo oneSlot(
      UserObjects objects, String fragmentShader, long layout, int format) {
    MemoryStack stack = objects.stack();
    return objects
        .pipelineInfo(fragmentShader, layout)
        .pMultisampleState(objects.multisampleState(1))
        .pColorBlendState(objects.blendState(1))
        .pNext(
            VkPipelineRenderingCreateInfo.calloc(stack)
                .sType$Default()
                .colorAttachmentCount(1)
                .pColorAttachmentFormats(stack.ints(format)));
  }
}
