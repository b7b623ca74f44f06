package dev.passwright.integration.device;

import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.PassBuilder;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A run-time sample count of 1 draws straight into the resolve targets, or is refused by name. */
class OneSampleTest {
  @RenderPass(name = "Graded")
  interface Graded {
    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES)
    interface Color {}

    @Attachment(format = D32_SFLOAT, samples = RUNTIME_SAMPLES)
    interface Depth {}

    @Attachment(formatOf = Color.class)
    interface FlatColor {}

    @Attachment(formatOf = Depth.class, after = SAMPLED)
    interface FlatDepth {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Result {}

    @Subpass(
        color = Color.class,
        depth = Depth.class,
        resolve = {
          @Resolve(from = Color.class, to = FlatColor.class),
          @Resolve(from = Depth.class, to = FlatDepth.class)
        })
    interface Draw {}

    @Subpass(input = FlatColor.class, color = Result.class)
    interface Grade {}
  }

  @RenderPass(name = "PerSample")
  interface PerSample {
    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES)
    interface Color {}

    @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
    interface Result {}

    @Subpass(color = Color.class)
    interface Draw {}

    @Subpass(input = Color.class, color = Result.class)
    interface Average {}
  }

  @RenderPass(name = "Snapshot")
  interface Snapshot {
    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES)
    interface Color {}

    @Attachment(formatOf = Color.class, after = SAMPLED)
    interface Early {}

    @Attachment(formatOf = Color.class, after = SAMPLED)
    interface Late {}

    @Subpass(color = Color.class, resolve = @Resolve(from = Color.class, to = Early.class))
    interface Opaque {}

    @Subpass(color = Color.class, resolve = @Resolve(from = Color.class, to = Late.class))
    interface Glass {}
  }

  @RenderPass(name = "Prepass")
  interface Prepass {
    @Attachment(format = D32_SFLOAT, samples = RUNTIME_SAMPLES, after = ATTACHMENT)
    interface Depth {}

    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES, after = ATTACHMENT)
    interface Sky {}

    @Subpass(color = Sky.class, depth = Depth.class)
    interface Main {}
  }

  @RenderPass(name = "Shading")
  interface Shading {
    @Attachment(continues = Prepass.Depth.class)
    interface Depth {}

    @Attachment(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES)
    interface Color {}

    @Attachment(formatOf = Color.class, after = SAMPLED)
    interface Result {}

    @Subpass(
        color = Color.class,
        depth = Depth.class,
        resolve = @Resolve(from = Color.class, to = Result.class))
    interface Main {}
  }

  @OnEveryBackend(localRead = true)
  void sameShadersClearsAndRecorderCodeGiveTheSamePicture(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : new int[] {4, 1}) {
        var pass =
            GradedRenderPass.on(headless.device())
                .samples(samples)
                .backend(setup.backend())
                .create();
        var targets = pass.targets(SIZE, SIZE).create();
        var red = shading(pass.drawSubpass(), "outColor = vec4(1, 0, 0, 1);").create();
        var swap =
            shading(pass.gradeSubpass(), "outResult = subpassLoad(inFlatColor).gbra;").create();

        twice(
            headless,
            commands ->
                pass.recorder(commands)
                    .colorClear(0, 1, 0, 1)
                    .depthClear(0.75f)
                    .begin(targets)
                    .scissor(0, 0, 8, SIZE)
                    .bind(red)
                    .draw(3)
                    .nextGrade()
                    .bind(swap)
                    .draw(3)
                    .end());

        Pixels depth = headless.read(targets, Graded.FlatDepth.class);
        assertPicture(headless.read(targets, Graded.Result.class), (x, y) -> x < 8 ? BLUE : RED);
        assertThat(new float[] {depth.depth(7, 0), depth.depth(8, 0)}).containsExactly(0.5f, 0.75f);
        assertThat(targets.colorImage() == targets.flatColorImage()).isEqualTo(samples == 1);
        assertThat(pass.drawSubpass().glsl()).contains("outColor");
      }
    }
  }

  @OnEveryBackend
  void passThatContinuesAnImageTakesItsSampleCount(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : new int[] {4, 1}) {
        var prepass =
            PrepassRenderPass.on(headless.device())
                .samples(samples)
                .backend(setup.backend())
                .create();
        var pass =
            ShadingRenderPass.on(headless.device())
                .depthFrom(prepass)
                .backend(setup.backend())
                .create();
        var early = prepass.targets(SIZE, SIZE).create();
        var targets = pass.targets(SIZE, SIZE).depthFrom(early).create();
        var red =
            shading(
                    pass.mainSubpass(),
                    "outColor = vec4(1, 0, 0, 1); gl_FragDepth = gl_FragCoord.x < 8 ? 0.2 : 0.4;")
                .create();

        twice(
            headless,
            commands -> {
              prepass.recorder(commands).depthClear(0.3f).begin(early).end();
              pass.recorder(commands).begin(targets).clearColor(0, 1, 0, 1).bind(red).draw(3).end();
            });

        assertThat(pass.mainSubpass().samples()).isEqualTo(samples);
        assertPicture(headless.read(targets, Shading.Result.class), (x, y) -> x < 8 ? RED : GREEN);
      }
    }
  }

  @Test
  void oneSampleIsRefusedWhereItWouldMeanSomethingElse() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      RenderDevice device = headless.device();

      assertRefusedAtOne(
          samples -> PerSampleRenderPass.on(device).samples(samples),
          "PerSample",
          "Average",
          "Color",
          "multisampled input");
      assertRefusedAtOne(
          samples -> SnapshotRenderPass.on(device).samples(samples),
          "Snapshot",
          "Color",
          "Early",
          "used again");
    }
  }

  private static void assertRefusedAtOne(Function<Integer, PassBuilder<?>> pass, String... names) {
    pass.apply(4).create().close();
    assertRefused(UnsupportedPassException.class, () -> pass.apply(1).create(), names);
  }
}
