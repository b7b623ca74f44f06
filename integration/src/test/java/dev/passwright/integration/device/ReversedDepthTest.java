package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;

/** The default depth test follows depth that was cleared to 0, wherever its contents go. */
class ReversedDepthTest {
  @RenderPass(name = "FarIsZero")
  interface FarIsZero {
    @Attachment(formatOf = Z.class, samples = Attachment.RUNTIME_SAMPLES, clear = 0)
    interface Many {}

    @Attachment(format = D32_SFLOAT_S8_UINT, after = ATTACHMENT)
    interface Z {}

    @Subpass(depth = Many.class, resolve = @Resolve(from = Many.class, to = Z.class))
    interface Draw {}
  }

  @RenderPass(name = "FreshStencil")
  interface FreshStencil {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(continues = FarIsZero.Z.class, stencilLoad = Load.CLEAR, after = ATTACHMENT)
    interface Z {}

    @Subpass(color = Out.class, depth = Z.class)
    interface Draw {}
  }

  @RenderPass(name = "EitherStart")
  interface EitherStart {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(continues = FreshStencil.Z.class, load = Load.CLEAR_OR_LOAD)
    interface Z {}

    @Subpass(color = Out.class, depth = Z.class)
    interface Draw {}
  }

  @RenderPass(name = "EnginesDepth")
  interface EnginesDepth {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @Attachment(format = D32_SFLOAT, before = ATTACHMENT, clear = 0)
    interface Z {}

    @Subpass(color = Out.class, depth = Z.class)
    interface Draw {}
  }

  @Frame
  interface Copied {
    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Out {}

    @FrameImage(format = D32_SFLOAT, samples = 4, clear = 0)
    interface Many {}

    @FrameImage(formatOf = Many.class)
    interface Z {}

    @FrameImage(formatOf = Many.class)
    interface Spare {}

    @Subpass(depth = Many.class, resolve = @Resolve(from = Many.class, to = Z.class))
    interface Early {}

    @Transfer(from = Z.class, to = Spare.class)
    interface Copy {}

    @Subpass(color = Out.class, depth = Spare.class)
    interface Draw {}
  }

  @OnEveryBackend
  void resolvedDepthStaysReversedBesideAClearedStencilAndAChoiceOfLoad(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var device = headless.device();
      for (int samples : new int[] {4, 1}) {
        var first =
            FarIsZeroRenderPass.on(device).samples(samples).backend(setup.backend()).create();
        var second = FreshStencilRenderPass.on(device).backend(setup.backend()).create();
        var third = EitherStartRenderPass.on(device).backend(setup.backend()).create();
        var resolved = first.targets(SIZE, SIZE).create();
        var marked = second.targets(SIZE, SIZE).zFrom(resolved).create();
        var last = third.targets(SIZE, SIZE).zFrom(marked).create();
        var near = red(second.drawSubpass(), 0.5);
        var far = red(third.drawSubpass(), 0.25);
        for (boolean loads : new boolean[] {true, false}) {
          submit(
              headless,
              commands -> {
                first.recorder(commands).begin(resolved).end();
                second.recorder(commands).begin(marked).bind(near).draw(3).end();
                third.recorder(commands).zLoad(loads).begin(last).bind(far).draw(3).end();
              });
          assertFilled(headless.read(marked, FreshStencil.Out.class), RED);
          assertFilled(headless.read(last, EitherStart.Out.class), loads ? BLACK : RED);
        }
      }
    }
  }

  @OnEveryBackend
  void depthThatIsLoadedCanBeDeclaredAsReversed(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = EnginesDepthRenderPass.on(headless.device()).backend(setup.backend()).create();
      var depth = headless.createImage(VK_FORMAT_D32_SFLOAT, SIZE, SIZE);
      headless.prepare(depth, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, 0.25);
      var targets = pass.targets(SIZE, SIZE).zImage(depth).create();
      var near = red(pass.drawSubpass(), 0.5);
      submit(headless, commands -> pass.recorder(commands).begin(targets).bind(near).draw(3).end());
      assertFilled(headless.read(targets, EnginesDepth.Out.class), RED);
    }
  }

  @OnEveryBackend
  void depthOfAFrameStaysReversedThroughAResolveAndACopy(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame =
          ReversedDepthTest_CopiedFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var near = red(frame.drawSubpass(), 0.5);
      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordEarly(c -> {})
                  .recordCopy()
                  .recordDraw(c -> c.bind(near).draw(3))
                  .end());
      assertFilled(headless.read(targets, Copied.Out.class), RED);
    }
  }

  private static <X> Pipeline<X> red(SubpassHandle<X> subpass, double depth) {
    return shading(subpass, "gl_FragDepth = " + depth + "; outOut = vec4(1, 0, 0, 1);").create();
  }
}
