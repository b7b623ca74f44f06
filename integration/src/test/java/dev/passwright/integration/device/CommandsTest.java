package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Unused;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The commands of a subpass reach the attachment, aspect and layer that they name. */
class CommandsTest {
  @RenderPass(name = "PingPong")
  interface PingPong {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Ping {}

    @Attachment(format = R8G8B8A8_UNORM)
    interface Pong {}

    @Subpass(color = Ping.class)
    interface Seed {}

    @Subpass(input = Ping.class, color = Pong.class)
    interface There {}

    @Subpass(input = Pong.class, color = Ping.class)
    interface Back {}
  }

  @RenderPass(name = "Feedback")
  interface Feedback {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = Color.class)
    interface Seed {}

    @Subpass(input = Color.class, color = Color.class)
    interface Add {}
  }

  @RenderPass(name = "Masked")
  interface Masked {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = D32_SFLOAT_S8_UINT, after = TRANSFER_SOURCE)
    interface Mask {}

    @Subpass(depth = Mask.class)
    interface Mark {}

    @Subpass(
        color = {Unused.class, Color.class},
        depth = Mask.class,
        stencilAccess = AspectAccess.READ)
    interface Fill {}
  }

  @OnEveryBackend(localRead = true)
  void severalDrawsAndAClearInSubpassesThatSwapTheirImages(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = PingPongRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var there = shading(pass.thereSubpass(), "outPong = subpassLoad(inPing).gbra;").create();
      var back = shading(pass.backSubpass(), "outPing = subpassLoad(inPong).gbra;").create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .clearPing(1, 0, 0, 1)
                  .nextThere()
                  .clearPong(0, 1, 0, 1)
                  .bind(there)
                  .scissor(0, 0, 4, SIZE)
                  .draw(3)
                  .scissor(4, 0, 4, SIZE)
                  .draw(3)
                  .nextBack()
                  .bind(back)
                  .draw(3)
                  .draw(3)
                  .end());

      assertPicture(headless.read(targets, PingPong.Ping.class), (x, y) -> x < 8 ? GREEN : RED);
    }
  }

  @OnEveryBackend(localRead = true)
  void barrierLetsADrawReadWhatTheOneBeforeWrote(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = FeedbackRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var add =
          shading(pass.addSubpass(), "outColor = subpassLoad(inColor) + vec4(0.2, 0, 0, 0);")
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .nextAdd()
                  .bind(add)
                  .draw(3)
                  .barrier()
                  .draw(3)
                  .barrier()
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Feedback.Color.class), 0xFF990000);
    }
  }

  @OnEveryBackend
  void stencilThatOneSubpassWritesMasksTheNext(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = MaskedRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var mark =
          shading(pass.markSubpass(), "")
              .noDepthTest()
              .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 0)
              .dynamicStates(VK_DYNAMIC_STATE_STENCIL_REFERENCE)
              .create();
      var fill =
          shading(pass.fillSubpass(), "outColor = vec4(1, 0, 0, 1);")
              .stencil(VK_COMPARE_OP_EQUAL, VK_STENCIL_OP_KEEP, 7)
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .clearOnlyStencil(3)
                  .bind(mark)
                  .stencilReference(7)
                  .scissor(0, 0, 8, SIZE)
                  .draw(3)
                  .nextFill()
                  .clearMask(0.75f)
                  .clearColor(0, 1, 0, 1)
                  .bind(fill)
                  .draw(3)
                  .end());

      Pixels mask = headless.read(targets, Masked.Mask.class);
      assertPicture(headless.read(targets, Masked.Color.class), (x, y) -> x < 8 ? RED : GREEN);
      assertThat(List.of(mask.stencil(7, 0), mask.stencil(8, 0))).containsExactly(7, 3);
      assertThat(List.of(mask.depth(7, 0), mask.depth(8, 0))).containsExactly(0.5f, 0.75f);
      assertRefused(
          IllegalArgumentException.class,
          shading(pass.fillSubpass(), "outColor = vec4(1);")
                  .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 1)
              ::create,
          "Masked.Fill",
          "Mask",
          "stencil");
    }
  }

  @OnEveryBackend
  void clearsReachEveryLayer(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).layers(3).create();

      twice(
          headless,
          commands -> pass.recorder(commands).begin(targets).clearColor(0, 1, 0, 1).end());

      Pixels pixels = headless.read(targets, Forward.Color.class);
      IntStream.range(0, 3).forEach(layer -> assertFilled(pixels.layer(layer), GREEN));
    }
  }

  // SwiftShader has no layer output.
  @Test
  void shaderChoosesAmongTheLayersThatWereGiven() {
    String vertex =
        """
        #extension GL_ARB_shader_viewport_layer_array : require
        void main() {
          gl_Position = vec4(gl_VertexIndex % 2 * 4 - 1, gl_VertexIndex / 2 * 4 - 1, 0, 1);
          gl_Layer = 1;
        }
        """;
    for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
      try (HeadlessDevice headless = Driver.LAVAPIPE.open()) {
        var pass = ForwardRenderPass.on(headless.device()).backend(backend).create();
        Image whole = headless.createImage(RGBA, SIZE, SIZE, 1, 3);
        headless.prepare(whole, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, 0, 0, 1, 1);
        var targets = pass.targets(SIZE, SIZE).layers(2).colorImage(whole.layers(1, 2)).create();
        var red =
            shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1);")
                .vertexShader(Glsl.vertex(vertex))
                .create();

        twice(headless, commands -> pass.recorder(commands).begin(targets).bind(red).draw(3).end());

        Pixels pixels = headless.read(whole, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
        assertFilled(pixels.layer(0), BLUE);
        assertFilled(pixels.layer(1), BLACK);
        assertFilled(pixels.layer(2), RED);
      }
    }
  }
}
