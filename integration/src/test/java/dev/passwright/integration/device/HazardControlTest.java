package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.runtime.Backend;
import java.util.List;
import org.lwjgl.vulkan.*;

/**
 * Shows that "no validation message" means something: without synchronization, the layer objects.
 */
class HazardControlTest {
  @OnEveryDriver
  void removingTheDependencyBetweenSubpassesIsAHazard(Driver driver) {
    assertThat(messagesWithout(driver, 0, 1)).anyMatch(message -> message.contains("SYNC-HAZARD"));
  }

  @OnEveryDriver
  void removingTheDependencyOnThePreviousFrameIsAHazardBetweenSubmissions(Driver driver) {
    assertThat(messagesWithout(driver, VK_SUBPASS_EXTERNAL, 0))
        .anyMatch(message -> message.contains("SYNC-HAZARD") && message.contains("vkQueueSubmit"));
  }

  @OnEveryDriver
  void removingNothingIsClean(Driver driver) {
    assertThat(messagesWithout(driver, 1, 0)).isEmpty();
  }

  @OnEveryDriver
  void barriersThatWaitForNothingAreAHazardUnderDynamicRendering(Driver driver) {
    try (var calls = new Interceptor(driver.open())) {
      calls.before(
          "vkCmdPipelineBarrier2",
          call ->
              VkDependencyInfo.create(call.argument(1))
                  .pImageMemoryBarriers()
                  .forEach(barrier -> barrier.srcStageMask(0).srcAccessMask(0)));
      var pass = ForwardRenderPass.on(calls.headless().device()).backend(Backend.DYNAMIC).create();
      var targets = pass.targets(SIZE, SIZE).create();

      twice(calls.headless(), commands -> pass.recorder(commands).begin(targets).end());

      assertThat(calls.headless().takeMessages())
          .anyMatch(message -> message.contains("SYNC-HAZARD"));
    }
  }

  private static List<String> messagesWithout(Driver driver, int from, int to) {
    try (var calls = new Interceptor(driver.open())) {
      calls.before(
          "vkCreateRenderPass",
          call -> remove(VkRenderPassCreateInfo.create(call.argument(1)), from, to));
      var scene = new DeferredScene(calls.headless(), Backend.RENDER_PASS);
      DeferredTargets targets = scene.targets();
      scene.draw(targets, 0);
      scene.draw(targets, 1);
      calls.headless().waitIdle();
      return calls.headless().takeMessages();
    }
  }

  private static void remove(VkRenderPassCreateInfo info, int from, int to) {
    VkSubpassDependency.Buffer kept = info.pDependencies();
    for (VkSubpassDependency dependency : info.pDependencies()) {
      if (dependency.srcSubpass() != from || dependency.dstSubpass() != to) {
        kept.put(dependency);
      }
    }
    info.pDependencies(kept.flip());
  }
}
