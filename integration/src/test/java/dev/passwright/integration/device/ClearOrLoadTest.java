package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT_S8_UINT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.concurrent.atomic.AtomicInteger;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * One pass, with one pipeline and one set of targets, clears in some frames and loads in others.
 */
class ClearOrLoadTest {
  @RenderPass(name = "Accumulate")
  interface Accumulate {
    @Attachment(
        format = R8G8B8A8_UNORM,
        before = SAMPLED,
        after = SAMPLED,
        load = Load.CLEAR_OR_LOAD)
    interface Sum {}

    @Attachment(
        format = R8G8B8A8_UNORM,
        before = TRANSFER_SOURCE,
        after = TRANSFER_SOURCE,
        load = Load.CLEAR_OR_LOAD)
    interface Other {}

    @Attachment(
        format = D32_SFLOAT_S8_UINT,
        before = SAMPLED,
        after = SAMPLED,
        load = Load.CLEAR_OR_LOAD,
        stencilLoad = Load.CLEAR)
    interface Depth {}

    @Subpass(
        color = {Sum.class, Other.class},
        depth = Depth.class)
    interface Add {}
  }

  @OnEveryBackend
  void eachAttachmentChoosesAtEachBegin(Setup setup) {
    try (var calls = new Interceptor(setup.open())) {
      var created = new AtomicInteger();
      calls.before("vkCreateRenderPass", call -> created.incrementAndGet());
      HeadlessDevice headless = calls.headless();
      var pass = AccumulateRenderPass.on(headless.device()).backend(setup.backend()).create();
      // The images are new, so the first frame has to take them in the layout UNDEFINED.
      var targets =
          pass.targets(SIZE, SIZE)
              .sumImage(screen(headless))
              .otherImage(screen(headless))
              .depthImage(headless.createImage(VK_FORMAT_D32_SFLOAT_S8_UINT, SIZE, SIZE))
              .create();
      var add =
          shading(pass.addSubpass(), "outSum = outOther = vec4(0.2, 0, 0, 0);")
              .blend(Blend.ADDITIVE)
              .create();

      VkCommandBuffer commands = headless.beginCommands();
      var recorder = pass.recorder(commands);
      recorder.depthClear(1, 7).begin(targets).bind(add).draw(3).end();
      recorder.sumLoad(true).begin(targets).bind(add).draw(3).end();
      recorder.sumLoad(false).begin(targets).bind(add).draw(3).end();
      recorder.sumLoad(true).begin(targets).bind(add).draw(3).end();
      recorder.otherLoad(true).depthLoad(true).begin(targets).bind(add).draw(3).end();
      recorder.depthClear(0.25f, 9).begin(targets).end();
      headless.submit(commands);

      assertFilled(headless.read(targets, Accumulate.Sum.class), 0xFF990000);
      assertFilled(headless.read(targets, Accumulate.Other.class), 0xFF660000);
      Pixels depth = headless.read(targets, Accumulate.Depth.class);
      assertThat(depth.depth(1, 1)).isEqualTo(0.5f);
      assertThat(depth.stencil(1, 1)).isEqualTo(9);
      assertThat(created)
          .as("one for each choice that was made")
          .hasValue(setup.backend() == Backend.DYNAMIC ? 0 : 3);
    }
  }
}
