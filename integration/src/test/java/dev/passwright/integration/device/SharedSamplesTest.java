package dev.passwright.integration.device;

import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderArea;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;

/** Two passes share multisampled images, the second resolves them, and the count may be 1. */
class SharedSamplesTest {
  @RenderPass(name = "Solids")
  interface Solids {
    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES, clear = 0.2, after = ATTACHMENT)
    interface Many {}

    @Attachment(format = D32_SFLOAT, samples = RUNTIME_SAMPLES, after = ATTACHMENT)
    interface Depth {}

    @Subpass(color = Many.class, depth = Depth.class)
    interface Draw {}
  }

  @RenderPass(name = "Panes")
  interface Panes {
    @Attachment(continues = Solids.Many.class)
    interface Many {}

    @Attachment(continues = Solids.Depth.class)
    interface Depth {}

    @Attachment(formatOf = Many.class, after = SAMPLED)
    interface Flat {}

    @Subpass(
        color = Many.class,
        depth = Depth.class,
        depthAccess = AspectAccess.READ,
        resolve = @Resolve(from = Many.class, to = Flat.class))
    interface Draw {}
  }

  @RenderPass(name = "PanesThenGrade")
  interface ThenGrade {
    @Attachment(continues = Solids.Many.class)
    interface Many {}

    @Attachment(continues = Solids.Depth.class)
    interface Depth {}

    @Attachment(formatOf = Many.class)
    interface Flat {}

    @Attachment(formatOf = Depth.class, after = SAMPLED)
    interface FlatDepth {}

    @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
    interface Out {}

    @Subpass(
        color = Many.class,
        depth = Depth.class,
        depthAccess = AspectAccess.READ,
        resolve = {
          @Resolve(from = Many.class, to = Flat.class),
          @Resolve(from = Depth.class, to = FlatDepth.class)
        })
    interface Draw {}

    @Subpass(color = Out.class, input = Flat.class)
    interface Grade {}
  }

  @RenderPass(name = "PanesOnScreen")
  interface OnScreen {
    @Attachment(continues = Solids.Many.class)
    interface Many {}

    @Attachment(formatOf = Many.class, before = PRESENT, after = PRESENT)
    interface Screen {}

    @Subpass(color = Many.class, resolve = @Resolve(from = Many.class, to = Screen.class))
    interface Draw {}
  }

  @RenderPass(name = "Smoke")
  interface Smoke {
    @Attachment(continues = Solids.Many.class, after = ATTACHMENT)
    interface Many {}

    @Subpass(color = Many.class)
    interface Draw {}
  }

  @RenderPass(name = "Sparks")
  interface Sparks {
    @Attachment(continues = Smoke.Many.class, load = Load.CLEAR_OR_LOAD)
    interface Many {}

    @Attachment(formatOf = Many.class, after = SAMPLED)
    interface Flat {}

    @Subpass(color = Many.class, resolve = @Resolve(from = Many.class, to = Flat.class))
    interface Draw {}
  }

  private static final int[] COUNTS = {4, 1};
  private static final String WALL =
      "if (gl_FragCoord.x > 8) discard; gl_FragDepth = 0.25; outMany = vec4(0, 1, 0, 1);";
  private static final String TINT = "outMany = vec4(0.2, 0, 0, 0);";

  @OnEveryBackend
  void thePictureEndsUpInTheResolveTarget(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : COUNTS) {
        var solids =
            SolidsRenderPass.on(headless.device())
                .samples(samples)
                .backend(setup.backend())
                .create();
        var panes =
            PanesRenderPass.on(headless.device())
                .manyFrom(solids)
                .depthFrom(solids)
                .backend(setup.backend())
                .create();
        var first = solids.targets(SIZE, SIZE).create();
        var second = panes.targets(SIZE, SIZE).manyFrom(first).depthFrom(first).create();
        var wall = shading(solids.drawSubpass(), WALL).create();
        var tint = shading(panes.drawSubpass(), TINT).blend(Blend.ADDITIVE).create();
        submit(
            headless,
            commands -> {
              var recorder = panes.recorder(commands);
              for (int frame = 0; frame < 3; frame++) {
                solids.recorder(commands).begin(first).bind(wall).draw(3).end();
                recorder.begin(second).bind(tint).draw(3).end();
              }
            });
        assertPicture(
            headless.read(second, Panes.Flat.class), (x, y) -> x < 8 ? GREEN : 0xFF660000);
      }
    }
  }

  @OnEveryBackend
  void thirdPassOfALayeredImageClearsOrLoads(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : COUNTS) {
        var solids =
            SolidsRenderPass.on(headless.device())
                .samples(samples)
                .backend(setup.backend())
                .create();
        var smoke =
            SmokeRenderPass.on(headless.device())
                .manyFrom(solids)
                .backend(setup.backend())
                .create();
        var sparks =
            SparksRenderPass.on(headless.device())
                .manyFrom(smoke)
                .backend(setup.backend())
                .create();
        var first = solids.targets(SIZE, SIZE).layers(2).create();
        var second = smoke.targets(SIZE, SIZE).layers(2).manyFrom(first).create();
        var third = sparks.targets(SIZE, SIZE).layers(2).manyFrom(second).create();
        for (boolean loads : new boolean[] {true, false}) {
          twice(
              headless,
              commands -> {
                solids.recorder(commands).begin(first).end();
                smoke.recorder(commands).begin(second).end();
                sparks.recorder(commands).manyLoad(loads).manyClear(0, 0, 1, 1).begin(third).end();
              });
          assertFilled(
              headless.read(third.flatImage().layer(1), third.finalLayout(Sparks.Flat.class)),
              loads ? 0xFF330000 : BLUE);
        }
      }
    }
  }

  @OnEveryDriver
  void depthIsResolvedTooAndALaterSubpassReadsTheTarget(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      for (int samples : COUNTS) {
        var solids = SolidsRenderPass.on(headless.device()).samples(samples).create();
        var panes =
            PanesThenGradeRenderPass.on(headless.device())
                .manyFrom(solids)
                .depthFrom(solids)
                .create();
        var first = solids.targets(SIZE, SIZE).create();
        var second = panes.targets(SIZE, SIZE).manyFrom(first).depthFrom(first).create();
        var wall = shading(solids.drawSubpass(), WALL).create();
        var tint = shading(panes.drawSubpass(), TINT).blend(Blend.ADDITIVE).create();
        var grade = shading(panes.gradeSubpass(), "outOut = subpassLoad(inFlat).bgra;").create();
        twice(
            headless,
            commands -> {
              solids.recorder(commands).begin(first).bind(wall).draw(3).end();
              panes
                  .recorder(commands)
                  .begin(second)
                  .bind(tint)
                  .draw(3)
                  .nextGrade()
                  .bind(grade)
                  .draw(3)
                  .end();
            });
        assertPicture(
            headless.read(second, ThenGrade.Out.class), (x, y) -> x < 8 ? GREEN : 0xFF000066);
        Pixels depth = headless.read(second, ThenGrade.FlatDepth.class);
        assertThat(List.of(depth.depth(1, 1), depth.depth(9, 1))).containsExactly(0.25f, 1f);
      }
    }
  }

  @OnEveryBackend
  void givenTargetKeepsWhatIsOutsideTheRenderArea(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var solids =
          SolidsRenderPass.on(headless.device()).samples(1).backend(setup.backend()).create();
      var panes =
          PanesOnScreenRenderPass.on(headless.device())
              .manyFrom(solids)
              .backend(setup.backend())
              .create();
      Image screen = screen(headless);
      headless.prepare(screen, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, 0, 0, 1, 1);
      var first = solids.targets(SIZE, SIZE).create();
      var second = panes.targets(SIZE, SIZE).manyFrom(first).screenImage(screen).create();
      twice(
          headless,
          commands -> {
            solids.recorder(commands).begin(first).end();
            panes.recorder(commands).begin(second, new RenderArea(4, 8, 12, 8)).end();
          });
      assertPicture(
          headless.read(second, OnScreen.Screen.class),
          (x, y) -> x >= 4 && y >= 8 ? 0xFF330000 : BLUE);
      assertThat(panes.waitStage() & VK_PIPELINE_STAGE_TRANSFER_BIT).isNotZero();

      Image plain =
          headless
              .device()
              .wrapImage(screen.handle(), RGBA, SIZE, SIZE, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
      assertRefused(
          IllegalArgumentException.class,
          panes.targets(SIZE, SIZE).manyFrom(first).screenImage(plain)::create,
          "Screen",
          "TRANSFER_DST");
    }
  }
}
