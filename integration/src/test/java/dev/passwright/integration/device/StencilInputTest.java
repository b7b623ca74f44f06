package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;

/** Shaders read the stencil of a combined format at their own pixel, alone or beside its depth. */
class StencilInputTest {
  @RenderPass(name = "BothAspects")
  interface BothAspects {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(format = D32_SFLOAT_S8_UINT)
    interface Z {}

    @Subpass(depth = Z.class)
    interface Mark {}

    @Subpass(color = Out.class, input = Z.class, stencilInput = Z.class)
    interface Shade {}
  }

  @RenderPass(name = "StencilBesideDepthWrites")
  interface BesideDepthWrites {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(format = D32_SFLOAT_S8_UINT, after = TRANSFER_SOURCE)
    interface Z {}

    @Subpass(depth = Z.class)
    interface Mark {}

    @Subpass(
        color = Out.class,
        depth = Z.class,
        depthAccess = AspectAccess.WRITE,
        stencilInput = Z.class)
    interface Shade {}
  }

  @RenderPass(name = "StencilFeedback")
  interface Feedback {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(format = D32_SFLOAT_S8_UINT)
    interface Z {}

    @Subpass(
        color = Out.class,
        depth = Z.class,
        stencilAccess = AspectAccess.WRITE,
        stencilInput = Z.class)
    interface Draw {}
  }

  @RenderPass(name = "EarlierStencil")
  interface Earlier {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(format = D32_SFLOAT_S8_UINT, before = ATTACHMENT)
    interface Z {}

    @Subpass(color = Out.class, stencilInput = Z.class, contents = Contents.SECONDARY)
    interface Shade {}
  }

  private static final String LEFT_HALF = "if (gl_FragCoord.x > 8) discard; gl_FragDepth = 0.6;";
  private static final String SHOW = "outOut = vec4(subpassLoad(stencilZ).r / 255.0, 0, 0, 1);";

  @OnEveryBackend(localRead = true)
  void depthAndStencilAreTwoInputs(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = BothAspectsRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var mark =
          shading(pass.markSubpass(), LEFT_HALF)
              .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 0x33)
              .create();
      var shade = shading(pass.shadeSubpass(), SHOW + "outOut.g = subpassLoad(inZ).r;").create();
      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(mark)
                  .draw(3)
                  .nextShade()
                  .bind(shade)
                  .draw(3)
                  .end());
      assertPicture(
          headless.read(targets, BothAspects.Out.class), (x, y) -> x < 8 ? 0xFF339900 : GREEN);
    }
  }

  @OnEveryBackend(localRead = true)
  void depthCanBeWrittenWhileStencilIsRead(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass =
          StencilBesideDepthWritesRenderPass.on(headless.device())
              .backend(setup.backend())
              .create();
      var targets = pass.targets(SIZE, SIZE).create();
      var mark =
          shading(pass.markSubpass(), LEFT_HALF)
              .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 0x33)
              .create();
      var shade = shading(pass.shadeSubpass(), SHOW).create();
      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(mark)
                  .draw(3)
                  .nextShade()
                  .bind(shade)
                  .draw(3)
                  .end());
      assertPicture(
          headless.read(targets, BesideDepthWrites.Out.class),
          (x, y) -> x < 8 ? 0xFF330000 : BLACK);
      assertThat(headless.read(targets, BesideDepthWrites.Z.class).depth(1, 1)).isEqualTo(0.5f);
    }
  }

  @OnEveryBackend(localRead = true)
  void subpassReadsItsOwnStencilBehindABarrier(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = StencilFeedbackRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var mark =
          shading(pass.drawSubpass(), LEFT_HALF + "outOut = vec4(1);")
              .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, 0x33)
              .create();
      var shade = shading(pass.drawSubpass(), SHOW).create();
      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .barrier()
                  .bind(mark)
                  .draw(3)
                  .barrier()
                  .bind(shade)
                  .draw(3)
                  .end());
      assertPicture(
          headless.read(targets, Feedback.Out.class), (x, y) -> x < 8 ? 0xFF330000 : BLACK);
    }
  }

  @OnEveryDriver
  void secondaryBufferReadsAStencilFromBeforeThePass(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      Image depth = headless.createImage(VK_FORMAT_D32_SFLOAT_S8_UINT, SIZE, SIZE);
      headless.prepare(depth, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, 0.5, 0x66);
      var pass = EarlierStencilRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).zImage(depth).create();
      var shade = shading(pass.shadeSubpass(), SHOW).create();
      var draws =
          pass.shadeSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(targets, it -> it.bind(shade).draw(3));
      twice(headless, commands -> pass.recorder(commands).begin(targets).execute(draws).end());
      assertFilled(headless.read(targets, Earlier.Out.class), 0xFF660000);
    }
  }
}
