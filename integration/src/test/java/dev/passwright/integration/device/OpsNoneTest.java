package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.EXTLoadStoreOpNone.VK_ATTACHMENT_LOAD_OP_NONE_EXT;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** Ops NONE reach a device that has them. On any other, what stands in keeps the contents too. */
class OpsNoneTest {
  @RenderPass(name = "Untouched")
  interface Untouched {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT_S8_UINT, before = TRANSFER_SOURCE, stencilLoad = Load.NONE)
    interface Depth {}

    @Subpass(
        color = Color.class,
        depth = Depth.class,
        depthAccess = AspectAccess.READ,
        stencilAccess = AspectAccess.NONE)
    interface Main {}
  }

  private static final int LOAD = VK_ATTACHMENT_LOAD_OP_LOAD;
  private static final int LOAD_NONE = VK_ATTACHMENT_LOAD_OP_NONE_EXT;
  private static final int STORE = VK_ATTACHMENT_STORE_OP_STORE;
  private static final int STORE_NONE = VK_ATTACHMENT_STORE_OP_NONE;

  @Test
  void deviceWithTheExtensionGetsBoth() {
    for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
      assertThat(ops(Driver.SWIFTSHADER.builder(), backend))
          .containsExactly(LOAD, STORE_NONE, LOAD_NONE, STORE_NONE);
    }
  }

  @OnEveryBackend
  void vulkan13HasOnlyTheStore(Setup setup) {
    assertThat(ops(setup.driver().builder().without("VK_EXT_load_store_op_none"), setup.backend()))
        .containsExactly(LOAD, STORE_NONE, LOAD, STORE_NONE);
  }

  @OnEveryDriver
  void vulkan10LoadsAndStores(Driver driver) {
    assertThat(ops(driver.builder().apiVersion(VK_API_VERSION_1_0), Backend.RENDER_PASS))
        .containsExactly(LOAD, STORE, LOAD, STORE);
  }

  /** Runs the pass, and returns the load and store of depth and of stencil that the driver saw. */
  private static List<Integer> ops(HeadlessDevice.Builder device, Backend backend) {
    try (var calls = new Interceptor(device.create())) {
      List<List<Integer>> seen = new ArrayList<>();
      if (backend == Backend.DYNAMIC) {
        calls.before(
            "vkCmdBeginRendering",
            call -> {
              var depth = VkRenderingInfo.create(call.argument(1)).pDepthAttachment();
              var stencil = VkRenderingInfo.create(call.argument(1)).pStencilAttachment();
              seen.add(
                  List.of(depth.loadOp(), depth.storeOp(), stencil.loadOp(), stencil.storeOp()));
            });
      } else {
        calls.before(
            "vkCreateRenderPass",
            call -> {
              var both = VkRenderPassCreateInfo.create(call.argument(1)).pAttachments().get(1);
              seen.add(
                  List.of(
                      both.loadOp(), both.storeOp(), both.stencilLoadOp(), both.stencilStoreOp()));
            });
      }
      HeadlessDevice headless = calls.headless();
      var pass = UntouchedRenderPass.on(headless.device()).backend(backend).create();
      Image depth = headless.createImage(VK_FORMAT_D32_SFLOAT_S8_UINT, SIZE, SIZE);
      headless.prepare(depth, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, 0.625, 42);
      var targets = pass.targets(SIZE, SIZE).depthImage(depth).create();
      var red =
          shading(
                  pass.mainSubpass(),
                  "outColor = vec4(1, 0, 0, 1); gl_FragDepth = gl_FragCoord.x < 8 ? 0.6 : 0.7;")
              .create();

      twice(headless, commands -> pass.recorder(commands).begin(targets).bind(red).draw(3).end());

      Pixels kept = headless.read(targets, Untouched.Depth.class);
      assertPicture(headless.read(targets, Untouched.Color.class), (x, y) -> x < 8 ? RED : BLACK);
      assertThat(kept.depth(1, 1)).isEqualTo(0.625f);
      assertThat(kept.stencil(1, 1)).isEqualTo(42);
      return seen.get(0);
    }
  }
}
