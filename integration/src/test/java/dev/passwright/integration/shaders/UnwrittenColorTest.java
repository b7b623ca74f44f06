package dev.passwright.integration.shaders;

import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.Test;

/** A colour that the fragment shader does not write keeps its contents. */
class UnwrittenColorTest {
  private static final String COLOR = "layout(location = 0) out vec4 color;";
  private static final String ID = "layout(location = 1) out uint id;";

  @RenderPass(name = "Pair")
  interface Pair {
    @Attachment(
        format = R8G8B8A8_UNORM,
        clear = {0, 0, 1, 1},
        after = TRANSFER_SOURCE)
    interface Color {}

    @Attachment(format = R32_UINT, clear = 7, after = TRANSFER_SOURCE)
    interface Id {}

    @Subpass(color = {Color.class, Id.class})
    interface Draw {}
  }

  @OnEveryBackend
  void whatIsNotWrittenKeepsItsContents(Setup setup) {
    String red = "color = vec4(1, 0, 0, 1);";
    String flag =
        COLOR
            + ID
            + "layout(constant_id = 0) const bool PICKING = false; void main() {"
            + red
            + "if (PICKING) id = 9; }";
    try (HeadlessDevice headless = setup.open()) {
      var pass = PairRenderPass.on(headless.device()).backend(setup.backend()).create();
      assertDraws(headless, pass, builder(pass, COLOR + "void main() {" + red + "}"), RED, 7);
      assertDraws(headless, pass, builder(pass, COLOR + ID + "void main() {" + red + "}"), RED, 7);
      assertDraws(headless, pass, builder(pass, ID + "void main() { id = 9; }"), BLUE, 9);
      assertDraws(
          headless,
          pass,
          builder(pass, COLOR + ID + "void unused() { id = 9; } void main() {}"),
          BLUE,
          7);
      assertDraws(headless, pass, builder(pass, flag), RED, 7);
      assertDraws(headless, pass, builder(pass, flag).specialize(0, true), RED, 9);
      assertDraws(
          headless,
          pass,
          builder(pass, COLOR + "void main() {" + red + "}").blend(Blend.ADDITIVE),
          RED | BLUE,
          7);
      assertDraws(
          headless,
          pass,
          builder(pass, COLOR + ID + "void set(out uint to) { to = 9; } void main() { set(id); }"),
          BLUE,
          9);
      assertDraws(
          headless, pass, pass.drawSubpass().pipeline().vertexShader(Glsl.fullScreen(0)), BLUE, 7);
    }
  }

  @Test
  void withoutIndependentBlendAllColoursOrNoneHaveToBeWritten() {
    try (HeadlessDevice headless = Driver.LAVAPIPE.builder().without("independentBlend").create()) {
      var pass = PairRenderPass.on(headless.device()).create();
      assertDraws(headless, pass, builder(pass, "void main() {}"), BLUE, 7);
      assertRefused(
          UnsupportedPassException.class,
          builder(pass, COLOR + "void main() { color = vec4(1); }")::create,
          "Pair.Draw",
          "does not write Id (location 1)",
          "independentBlend");
    }
  }

  private static PipelineBuilder<Pair.Draw> builder(PairRenderPass pass, String fragment) {
    return pass.drawSubpass()
        .pipeline()
        .vertexShader(Glsl.fullScreen(0))
        .fragmentShader(Glsl.fragment(fragment));
  }

  private static void assertDraws(
      HeadlessDevice headless,
      PairRenderPass pass,
      PipelineBuilder<Pair.Draw> builder,
      int color,
      int id) {
    var targets = pass.targets(SIZE, SIZE).create();
    var pipeline = builder.create();
    submit(
        headless, commands -> pass.recorder(commands).begin(targets).bind(pipeline).draw(3).end());
    assertFilled(headless.read(targets, Pair.Color.class), color);
    assertThat(headless.read(targets, Pair.Id.class).getInt(3, 3, 0)).isEqualTo(id);
  }
}
