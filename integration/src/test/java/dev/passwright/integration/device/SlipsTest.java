package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** Slips that compile, and would otherwise give invalid commands or a wrong picture. */
class SlipsTest {
  @RenderPass(name = "Backdrop")
  interface Backdrop {
    @Attachment(format = R8G8B8A8_UNORM, after = ATTACHMENT)
    interface Color {}

    @Subpass(color = Color.class)
    interface Main {}
  }

  @RenderPass(name = "Caption")
  interface Caption {
    @Attachment(continues = Backdrop.Color.class, after = PRESENT)
    interface Screen {}

    @Subpass(color = Screen.class)
    interface Main {}
  }

  @OnEveryBackend
  void presentingAnImageThatAnEarlierPassAllocatedIsRefused(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var backdrop = BackdropRenderPass.on(headless.device()).backend(setup.backend()).create();
      var caption = CaptionRenderPass.on(headless.device()).backend(setup.backend()).create();
      var allocated = backdrop.targets(SIZE, SIZE).create();

      assertRefused(
          IllegalArgumentException.class,
          caption.targets(SIZE, SIZE).screenFrom(allocated)::create,
          "Caption.Screen",
          "swapchain image");
    }
  }

  @Test
  void shaderOfAnotherStageIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      var builder = BackdropRenderPass.on(headless.device()).create().mainSubpass().pipeline();

      assertRefused(
          IllegalArgumentException.class,
          () -> builder.vertexShader(Glsl.fragment("void main() {}")),
          "Backdrop.Main",
          "vertex shader");
      assertRefused(
          IllegalArgumentException.class,
          () -> builder.fragmentShader(Glsl.fullScreen(0)),
          "Backdrop.Main",
          "fragment shader");
    }
  }

  @Test
  void inputLayoutAmongTheUsersSetLayoutsIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      var lighting =
          DeferredRenderPass.on(headless.device()).screenFormat(RGBA).create().lightingSubpass();

      assertRefused(
          IllegalArgumentException.class,
          () -> lighting.pipeline().setLayouts(lighting.inputSetLayout()),
          "Deferred.Lighting",
          "inputSetLayout()");
    }
  }

  @Test
  void bufferThatWasNotFlippedIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      int stage = VK_SHADER_STAGE_FRAGMENT_BIT;
      var pass = BackdropRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).colorImage(screen(headless)).create();
      var pipeline =
          shading(pass.mainSubpass(), "outColor = vec4(1);").pushConstants(stage, 4).create();
      var drawing = pass.recorder(headless.beginCommands()).begin(targets).bind(pipeline);
      List<ThrowingCallable> calls =
          List.of(
              () -> drawing.pushConstants(stage, 0, BufferUtils.createByteBuffer(4).putInt(1)),
              () -> drawing.pushConstants(stage, 0, BufferUtils.createFloatBuffer(1).put(1)),
              () -> drawing.pushConstants(stage, 0, BufferUtils.createIntBuffer(1).put(1)),
              () -> drawing.bindDescriptorSets(0, BufferUtils.createLongBuffer(1).put(1), null));

      for (ThrowingCallable call : calls) {
        assertRefused(IllegalArgumentException.class, call, "Backdrop.Main", "flip()");
      }
      drawing.end();
    }
  }
}
