package dev.passwright.integration.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.Javac;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The generated GLSL, by what shaderc makes of it. */
class GlslTest {
  @RenderPass(name = "Copy", inputSet = 1)
  interface Copy {
    @Attachment(format = Format.R32_UINT, before = Use.ATTACHMENT)
    interface From {}

    @Attachment(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED)
    interface To {}

    @Subpass(input = From.class, color = To.class)
    interface Draw {}
  }

  private static List<String> variables(Javac.Result result, String name) {
    return SpirV.variables(Glsl.fragment(result.read("demo/" + name + ".glsl") + "void main() {}"));
  }

  private static Javac.Result generate(String... passes) {
    return new Javac().options("-proc:only").compile(Passes.in("demo", passes)).assertSucceeded();
  }

  @Test
  void positionsGiveLocationsIndicesAndBindingsAndHolesAreSkipped() {
    Javac.Result result =
        generate(
            """
            @RenderPass(inputSet = 2) interface PickPass {
              @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
              @Attachment(format = D24_UNORM_S8_UINT) interface Depth {}
              @Attachment(format = R32_UINT) interface Id {}
              @Attachment(format = R16G16_SINT) interface motion {}
              @Subpass(color = {motion.class, Unused.class, Id.class}, depth = Depth.class)
              interface Fill {}
              @Subpass(input = {Id.class, Unused.class, Depth.class, motion.class},
                  color = {Unused.class, Screen.class}) interface Show {}
            }
            """);
    assertThat(variables(result, "Pick.Fill"))
        .containsExactly("outMotion int x4 {location=0}", "outId uint x4 {location=2}");
    assertThat(variables(result, "Pick.Show"))
        .containsExactly(
            "outScreen float x4 {location=1}",
            "inId uint image {binding=0, index=0, set=2}",
            "inDepth float image {binding=2, index=2, set=2}",
            "inMotion int image {binding=3, index=3, set=2}");
  }

  @Test
  void fileOnTheClassPathAndStringAtRunTimeDeclareTheSame() throws IOException {
    try (HeadlessDevice device = Driver.SWIFTSHADER.open();
        CopyRenderPass pass = CopyRenderPass.on(device.device()).create();
        InputStream file = Copy.class.getResourceAsStream("Copy.Draw.glsl")) {
      String glsl = pass.drawSubpass().glsl();
      assertThat(new String(file.readAllBytes(), UTF_8)).endsWith(glsl);
      assertThat(SpirV.variables(Glsl.fragment(glsl + "void main() {}")))
          .containsExactly(
              "outTo float x4 {location=0}", "inFrom uint image {binding=0, index=0, set=1}");
    }
  }

  @Test
  void multisampledInputsAndFeedbackLoopsHaveTheirTypes() {
    Javac.Result result = generate(Passes.LARGE, Passes.SHADOW);
    assertThat(variables(result, "Large.Prepass")).isEmpty();
    assertThat(variables(result, "Large.Decals"))
        .containsExactly(
            "outAlbedo float x4 {location=0}",
            "inAlbedo float multisampled {binding=0, index=0, set=0}",
            "inDepth float multisampled {binding=1, index=1, set=0}");
    assertThat(variables(result, "Large.Tonemap"))
        .contains("inResolved float image {binding=0, index=0, set=0}");
  }

  @Test
  void nameThatGlslCannotSpellGivesWayToItsNumber() {
    String tooLong = "N".repeat(101);
    Javac.Result result =
        generate(
            """
            @RenderPass interface Odd {
              @Attachment(format = R8_UNORM) interface 色 {}
              @Attachment(format = R8_UNORM) interface A$B {}
              @Attachment(format = R8_UNORM) interface A__B {}
              @Attachment(format = R8_UNORM) interface LONG {}
              @Attachment(format = R8_UNORM) interface put {}
              @Subpass(color = {色.class, A$B.class, A__B.class, LONG.class, put.class}) interface Fill {}
              @Subpass(input = {put.class, 色.class}) interface Show {}
            }
            """
                .replace("LONG", tooLong));
    assertThat(Stream.of("Odd.Fill", "Odd.Show").flatMap(name -> variables(result, name).stream()))
        .extracting(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("out0", "out1", "out2", "out3", "outPut", "inPut", "in1");
  }

  @Test
  void everyFormatIsReadAsItsNumericType() {
    StringBuilder pass = new StringBuilder("@RenderPass interface All {\n");
    Map<Format, String> expected = new LinkedHashMap<>();
    for (Format format : Format.values()) {
      String name = format.name();
      boolean depth = name.matches("(D|X8_D|RUNTIME_DEPTH).*");
      pass.append(
          "@Attachment(format = " + name + ", before = ATTACHMENT) interface A" + name + " {}\n");
      pass.append("@Subpass(input = A" + name + ".class) interface S" + name + " {}\n");
      String type = name.contains("_UINT") ? "uint" : name.contains("_SINT") ? "int" : "float";
      expected.put(format, depth ? "float" : type);
    }
    Javac.Result result = generate(pass + "}");
    // Each input is bound at 0, which a compiler allows, so one shader can hold them all.
    String all =
        expected.keySet().stream()
            .map(f -> result.read("demo/All.S" + f + ".glsl"))
            .collect(joining());
    assertThat(SpirV.variables(Glsl.fragment(all + "void main() {}")))
        .containsExactlyElementsOf(
            expected.entrySet().stream()
                .map(
                    e ->
                        "inA"
                            + e.getKey()
                            + " "
                            + e.getValue()
                            + " image {binding=0, index=0, set=0}")
                .toList());
  }
}
