package dev.passwright.integration.frames.published;

import static dev.passwright.integration.support.Draws.RGBA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;

import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Image;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;

/** What a debugger shows of a frame. */
class DebugNamesTest {
  @OnEveryBackend
  void imagesPipelinesAndStepsHaveTheUsersNames(Setup setup) {
    try (var calls = new Interceptor(setup.open());
        UserObjects objects = new UserObjects(calls.headless())) {
      List<String> images = new ArrayList<>();
      List<String> pipelines = new ArrayList<>();
      StringBuilder labels = new StringBuilder();
      Image screen = calls.headless().createImage(RGBA, 8, 8);
      calls.before(
          "vkSetDebugUtilsObjectNameEXT",
          call -> {
            var info = VkDebugUtilsObjectNameInfoEXT.create(call.argument(1));
            if (info.objectType() == VK_OBJECT_TYPE_IMAGE) {
              images.add(info.pObjectNameString());
            } else if (info.objectType() == VK_OBJECT_TYPE_PIPELINE) {
              pipelines.add(info.pObjectNameString());
            }
          });
      calls.before(
          "vkCmdBeginDebugUtilsLabelEXT",
          call ->
              labels
                  .append('[')
                  .append(VkDebugUtilsLabelEXT.create(call.argument(1)).pLabelNameString()));
      calls.before("vkCmdEndDebugUtilsLabelEXT", call -> labels.append(']'));

      Renderer renderer =
          new VulkanBookRenderer(
              new Renderer.Stage(calls.headless(), setup, objects, new Steps(objects)));
      renderer.resize(8, 8, List.of(screen));
      VkCommandBuffer commands = calls.headless().beginCommands();
      renderer.record(commands, 0, new Renderer.Switches(-1));
      calls.headless().submit(commands);
      calls.headless().waitIdle();

      assertThat(images)
          .containsOnly(named("Position Albedo Normal Pbr Depth Moments ShadowDepth Lit Post"));
      assertThat(pipelines)
          .containsExactly(named("Skin Geometry Shadows Lighting Effects Gui Show"));
      assertThat(labels.toString().replace("VulkanBook.", ""))
          .startsWith("[Skin][Geometry][Shadows][Lighting][Effects + Gui][Show]");
    }
  }

  private static String[] named(String names) {
    return ("VulkanBook." + names.replace(" ", " VulkanBook.")).split(" ", -1);
  }
}
