package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Unused;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A colour slot that a subpass leaves alone neither changes nor stops the others. */
class UnusedColorTest {
  @RenderPass(name = "DepthOnly")
  interface DepthOnly {
    @Attachment(format = D32_SFLOAT, after = TRANSFER_SOURCE)
    interface Depth {}

    @Subpass(depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "DepthAndHole")
  interface DepthAndHole {
    @Attachment(format = D32_SFLOAT, after = TRANSFER_SOURCE)
    interface Depth {}

    @Subpass(color = Unused.class, depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "Holed")
  interface Holed {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Color {}

    @Subpass(color = {Unused.class, Color.class})
    interface Main {}
  }

  @RenderPass(name = "InTurn")
  interface InTurn {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Left {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Right {}

    @Subpass(color = {Left.class, Right.class})
    interface Both {}

    @Subpass(color = {Unused.class, Right.class})
    interface Second {}

    @Subpass(color = Right.class)
    interface Moved {}
  }

  @RenderPass(name = "Colourless")
  interface Colourless {
    @Attachment(format = D32_SFLOAT, after = TRANSFER_SOURCE)
    interface Depth {}

    @Subpass(color = Unused.class, depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "Unlike")
  interface Unlike {
    @Attachment(format = R32_UINT, clear = 7, after = TRANSFER_SOURCE)
    interface Id {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Sum {}

    @Subpass(color = {Id.class, Unused.class, Sum.class})
    interface Main {}
  }

  @Frame
  interface Both {
    @FrameImage(
        format = D32_SFLOAT,
        size = {4, 4},
        after = TRANSFER_SOURCE)
    interface Depth {}

    @FrameImage(format = R32_UINT, clear = 7, after = TRANSFER_SOURCE)
    interface Id {}

    @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Sum {}

    @Subpass(depth = Depth.class)
    interface Cast {}

    @Subpass(color = {Id.class, Unused.class, Sum.class})
    interface Main {}
  }

  private static final String ADD_RED = "outSum = vec4(0.2, 0, 0, 0);";

  @OnEveryBackend
  void eachColourKeepsItsOwnBlendStateAfterADepthOnlyStep(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = UnusedColorTest_BothFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var cast = shading(frame.castSubpass(), "").create();
      var add = shading(frame.mainSubpass(), ADD_RED).blend(2, Blend.ADDITIVE).create();

      twice(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordCast(c -> c.bind(cast).draw(3))
                  .recordMain(c -> c.bind(add).draw(3).draw(3))
                  .end());

      assertFilled(headless.read(targets, Both.Sum.class), 0xFF660000);
      assertThat(headless.read(targets, Both.Id.class).get(3, 3, 0)).isEqualTo(7);
    }
  }

  @OnEveryDriver
  void eachColourKeepsItsOwnBlendStateAfterADepthOnlyRenderPassObjectOrADeclaredHole(
      Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      var object = DepthOnlyRenderPass.on(headless.device()).backend(Backend.RENDER_PASS).create();
      var objectTargets = object.targets(SIZE, SIZE).create();
      var inObject = shading(object.mainSubpass(), "").create();
      var scope = ColourlessRenderPass.on(headless.device()).backend(Backend.DYNAMIC).create();
      var scopeTargets = scope.targets(SIZE, SIZE).create();
      var inScope = shading(scope.mainSubpass(), "").create();
      var pass = UnlikeRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var add = shading(pass.mainSubpass(), ADD_RED).blend(2, Blend.ADDITIVE).create();

      twice(
          headless,
          commands -> {
            object.recorder(commands).begin(objectTargets).bind(inObject).draw(3).end();
            scope.recorder(commands).begin(scopeTargets).bind(inScope).draw(3).end();
            pass.recorder(commands).begin(targets).bind(add).draw(3).draw(3).end();
          });

      assertFilled(headless.read(targets, Unlike.Sum.class), 0xFF660000);
      assertThat(headless.read(targets, Unlike.Id.class).get(3, 3, 0)).isEqualTo(7);
    }
  }

  @OnEveryBackend
  void aWriteToAHoleIsDroppedAndOnlyDynamicRenderingGetsAWarning(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ColourlessRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var cast =
          shading(pass.mainSubpass(), "layout(location = 0) out vec4 tint;", "tint = vec4(1);")
              .create();

      twice(headless, commands -> pass.recorder(commands).begin(targets).bind(cast).draw(3).end());

      assertThat(headless.takeMessages())
          .hasSize(setup.backend() == Backend.DYNAMIC ? 2 : 0)
          .allMatch(
              it -> it.startsWith("warning: [Undefined-Value-ShaderOutputNotConsumed-Dynamic"));
      assertThat(headless.read(targets, Colourless.Depth.class).depth(3, 3)).isEqualTo(0.5f);
    }
  }

  @OnEveryBackend
  void colourBehindAHoleIsDrawnAfterADepthOnlyPass(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var depth = DepthOnlyRenderPass.on(headless.device()).backend(setup.backend()).create();
      var depthTargets = depth.targets(SIZE, SIZE).create();
      var cast = shading(depth.mainSubpass(), "").create();
      var pass = HoledRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var red = shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1);").create();

      twice(
          headless,
          commands -> {
            depth.recorder(commands).begin(depthTargets).bind(cast).draw(3).end();
            pass.recorder(commands).begin(targets).bind(red).draw(3).end();
          });

      assertFilled(headless.read(targets, Holed.Color.class), RED);
    }
  }

  @OnEveryBackend
  void colourThatAnEarlierSubpassUsesIsLeftAloneAfterADepthOnlyPass(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var depth = DepthOnlyRenderPass.on(headless.device()).backend(setup.backend()).create();
      var depthTargets = depth.targets(SIZE, SIZE).create();
      var cast = shading(depth.mainSubpass(), "").create();
      var pass = InTurnRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var red = shading(pass.secondSubpass(), "outRight = vec4(1, 0, 0, 1);").create();
      var green =
          shading(pass.movedSubpass(), "outRight = vec4(0, 1, 0, 0);")
              .blend(Blend.ADDITIVE)
              .create();

      twice(
          headless,
          commands -> {
            depth.recorder(commands).begin(depthTargets).bind(cast).draw(3).end();
            var second = pass.recorder(commands).begin(targets).nextSecond();
            second.bind(red).draw(3).nextMoved().bind(green).draw(3).end();
          });

      assertFilled(headless.read(targets, InTurn.Left.class), BLACK);
      assertFilled(headless.read(targets, InTurn.Right.class), RED | GREEN);
    }
  }

  @OnEveryBackend
  void colourCountIsTheDeclaredOneWhateverTheScopeHolds(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = InTurnRenderPass.on(headless.device()).backend(setup.backend()).create();

      assertThat(List.of(pass.bothSubpass(), pass.secondSubpass(), pass.movedSubpass()))
          .extracting(SubpassHandle::colorCount)
          .containsExactly(2, 2, 1);
    }
  }

  /** Passwright gives a render pass object the unused slot that lavapipe 25 and 26 need. */
  @OnEveryBackend
  void colourBehindOneThatIsNotWrittenIsDrawnAfterADepthOnlyPass(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var depth = DepthOnlyRenderPass.on(headless.device()).backend(Backend.RENDER_PASS).create();
      var targets = depth.targets(SIZE, SIZE).create();
      var cast = shading(depth.mainSubpass(), "").create();

      assertSecondColourIsDrawnAfter(
          commands -> depth.recorder(commands).begin(targets).bind(cast).draw(3).end(),
          headless,
          setup);
    }
  }

  /** Under dynamic rendering, the manual has users of those drivers declare that slot. */
  @OnEveryBackend
  void colourBehindOneThatIsNotWrittenIsDrawnAfterAPassOfDepthAndAHole(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var depth = DepthAndHoleRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = depth.targets(SIZE, SIZE).create();
      var cast = shading(depth.mainSubpass(), "").create();

      assertSecondColourIsDrawnAfter(
          commands -> depth.recorder(commands).begin(targets).bind(cast).draw(3).end(),
          headless,
          setup);
    }
  }

  private static void assertSecondColourIsDrawnAfter(
      Consumer<VkCommandBuffer> earlier, HeadlessDevice headless, Setup setup) {
    var pass = InTurnRenderPass.on(headless.device()).backend(setup.backend()).create();
    var targets = pass.targets(SIZE, SIZE).create();
    var red =
        shading(pass.bothSubpass(), "outRight = vec4(1, 0, 0, 1);")
            .blend(0, Blend.NO_WRITE)
            .create();

    twice(
        headless,
        commands -> {
          earlier.accept(commands);
          pass.recorder(commands).begin(targets).bind(red).draw(3).nextSecond().nextMoved().end();
        });

    assertFilled(headless.read(targets, InTurn.Left.class), BLACK);
    assertFilled(headless.read(targets, InTurn.Right.class), RED);
  }
}
