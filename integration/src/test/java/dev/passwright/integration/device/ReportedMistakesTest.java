package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;
import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.screen;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.ResolveMode;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Unused;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Mistakes that people have reported publicly. Each comment names the report that is retold. */
class ReportedMistakesTest {
  @RenderPass(name = "Counter")
  interface Counter {
    @Attachment(format = R8_UINT, after = TRANSFER_SOURCE, clear = 255)
    interface Count {}

    @Subpass(color = Count.class)
    interface Main {}
  }

  @RenderPass(name = "Swapped")
  interface Swapped {
    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Result {}

    @Attachment(format = R8G8B8A8_UNORM)
    interface First {}

    @Attachment(format = R8G8B8A8_UNORM)
    interface Second {}

    @Subpass(color = {First.class, Second.class})
    interface Fill {}

    @Subpass(
        input = {Second.class, Unused.class, First.class},
        color = Result.class)
    interface Mix {}
  }

  @RenderPass(name = "Maximum")
  interface Maximum {
    @Attachment(format = D32_SFLOAT, samples = 4)
    interface Depth {}

    @Attachment(formatOf = Depth.class, after = SAMPLED)
    interface Farthest {}

    @Subpass(
        depth = Depth.class,
        resolve = @Resolve(from = Depth.class, to = Farthest.class, mode = ResolveMode.MAX))
    interface Main {}
  }

  // vblanco20-1/vulkan-guide 53
  @OnEveryBackend
  void depthSharedByFramesInFlightIsNoHazard(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ForwardRenderPass.on(headless.device()).backend(setup.backend()).create();
      var all =
          pass.targets(SIZE, SIZE)
              .createForEach(
                  List.of(screen(headless), screen(headless)), ForwardTargets.Builder::colorImage);
      var red = shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1);").create();

      submit(
          headless, commands -> pass.recorder(commands).begin(all.get(0)).bind(red).draw(3).end());
      submit(
          headless,
          commands ->
              pass.recorder(commands).depthClear(0.25f).begin(all.get(1)).bind(red).draw(3).end());

      assertThat(all.get(0).depthImage()).isSameAs(all.get(1).depthImage());
      assertFilled(headless.read(all.get(0), Forward.Color.class), RED);
      assertFilled(headless.read(all.get(1), Forward.Color.class), BLACK);
    }
  }

  // KhronosGroup/Vulkan-LoaderAndValidationLayers 601, and Overv/VulkanTutorial 355
  @OnEveryBackend
  void clearsSkipTheResolveTargetAndOneSampleRunsTheSameCode(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : new int[] {4, 1}) {
        var pass =
            SmoothRenderPass.on(headless.device())
                .samples(samples)
                .backend(setup.backend())
                .create();
        var targets = pass.targets(SIZE, SIZE).create();
        // Only the left half is nearer than the cleared depth.
        var red =
            shading(
                    pass.mainSubpass(),
                    "outColor = vec4(1, 0, 0, 1); gl_FragDepth = gl_FragCoord.x < 8 ? 0.7 : 0.8;")
                .create();

        twice(headless, commands -> pass.recorder(commands).begin(targets).bind(red).draw(3).end());

        assertThat(pass.mainSubpass().samples()).isEqualTo(samples);
        assertPicture(headless.read(targets, Smooth.Resolved.class), (x, y) -> x < 8 ? RED : BLUE);
      }
    }
  }

  // libsdl-org/SDL 11343
  @OnEveryBackend
  void integerFormatIsClearedToTheInteger(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = CounterRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();

      twice(headless, commands -> pass.recorder(commands).begin(targets).end());
      assertThat(headless.read(targets, Counter.Count.class).getInt(3, 3, 0)).isEqualTo(255);
      twice(headless, commands -> pass.recorder(commands).countClear(7).begin(targets).end());
      assertThat(headless.read(targets, Counter.Count.class).getInt(3, 3, 0)).isEqualTo(7);

      for (int beyond : new int[] {256, -1}) {
        assertRefused(
            IllegalArgumentException.class,
            () -> pass.recorder(headless.beginCommands()).countClear(beyond),
            "Counter.Count",
            "0..255");
      }
    }
  }

  // vulkano-rs/vulkano 886
  @OnEveryBackend
  void colourAndDepthAreBothResolved(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = ResolvedDepthRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var red =
          shading(pass.mainSubpass(), "outColor = vec4(1, 0, 0, 1); gl_SampleMask[0] = 1;")
              .create();

      twice(headless, commands -> pass.recorder(commands).begin(targets).bind(red).draw(3).end());

      assertThat(headless.read(targets, ResolvedDepth.FlatColor.class).get(3, 3, 0))
          .isCloseTo(0.25f, within(0.01f));
      assertThat(headless.read(targets, ResolvedDepth.FlatDepth.class).depth(3, 3)).isEqualTo(0.5f);
    }
  }

  // vulkano-rs/vulkano 886
  @Test
  void resolveModeThatTheDeviceLacksIsRefusedByName() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      assertRefused(
          UnsupportedPassException.class,
          MaximumRenderPass.on(headless.device())::create,
          "Maximum",
          "Farthest",
          "MAX",
          "SAMPLE_ZERO");
    }
  }

  // SaschaWillems/Vulkan 295
  @OnEveryBackend(localRead = true)
  void generatedGlslUsesInputIndicesAndNotAttachmentNumbers(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = SwappedRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var fill =
          shading(pass.fillSubpass(), "outFirst = vec4(0.2); outSecond = vec4(0.8);").create();
      var mix =
          shading(
                  pass.mixSubpass(),
                  "outResult = vec4(subpassLoad(inFirst).r, subpassLoad(inSecond).r, 0, 1);")
              .create();

      twice(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(fill)
                  .draw(3)
                  .nextMix()
                  .bind(mix)
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Swapped.Result.class), 0xFF33CC00);
    }
  }

  // google/filament 7892
  @OnEveryBackend
  void twoViewsNeedTwoLayers(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var pass = StereoRenderPass.on(headless.device()).backend(setup.backend()).create();
      assertRefused(
          IllegalArgumentException.class,
          () -> pass.targets(SIZE, SIZE).eyesImage(screen(headless)).create(),
          "Stereo",
          "Eyes",
          "layer");

      var targets = pass.targets(SIZE, SIZE).create();
      // A quad, because lavapipe 22.3 draws a triangle that it has to clip to view 0 alone.
      String source =
"""
#extension GL_EXT_multiview : require
layout(location = 0) flat out int view;
void main() {
  gl_Position = vec4(gl_VertexIndex % 2 * 2 - 1, gl_VertexIndex / 2 * 2 - 1, 0, 1);
  view = gl_ViewIndex;
}
""";
      var byView =
          shading(
                  pass.bothSubpass(),
                  "layout(location = 0) flat in int view;",
                  "outEyes = vec4(1 - view, view, 0, 1);")
              .vertexShader(Glsl.vertex(source))
              .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP)
              .create();
      twice(
          headless, commands -> pass.recorder(commands).begin(targets).bind(byView).draw(4).end());

      Pixels eyes = headless.read(targets, Stereo.Eyes.class);
      assertFilled(eyes.layer(0), RED);
      assertFilled(eyes.layer(1), GREEN);
    }
  }
}
