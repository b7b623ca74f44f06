package dev.passwright.processor;

import static dev.passwright.processor.Sources.compile;
import static dev.passwright.processor.Sources.messages;
import static dev.passwright.processor.Sources.pass;
import static dev.passwright.processor.Sources.pointedAt;
import static dev.passwright.processor.Sources.tags;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How findings read and where they point. The manual's errors page has an example of each tag. */
class DiagnosticsTest {
  private static final String DRAW = "@Subpass(color = A.class) interface S {}";

  @Test
  void errorNamesTheCauseTheFixAndTheRuleAtTheValue() {
    Compilation compilation =
        compile(
            pass(
                """
                @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
                @Attachment(format = R8_UNORM) interface Albedo {}
                @Attachment(format = R8_UNORM) interface Normal {}
                @Subpass(color = Albedo.class) interface Geometry {}
                @Subpass(input = {Albedo.class, Normal.class}, color = Screen.class)
                interface Lighting {}
                """));

    assertThat(messages(compilation.errors()))
        .singleElement()
        .asString()
        .isEqualToNormalizingWhitespace(
            "[InputNeverWritten] Lighting reads Normal, but no earlier subpass writes it. Add Normal.class to"
                + " the color of Geometry, or say where its contents come from with before = ...."
                + " (VUID-VkSubpassDescription-loadOp-00846)");
    assertThat(pointedAt(compilation.errors().get(0))).startsWith("Normal.class}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Subpass(input = B.class, color = A.class) interface S {} @Subpass(color = B.class) interface T {} | 1 | move T ahead of S
          @Subpass(color = B.class) interface S {} | 4 | @Resolve(from = B.class, to = A.class)
          @Subpass(color = B.class) interface S {} | 1 | Add it to the color of a @Subpass
          """)
  void fixIsTheOneThatWasMeant(String subpasses, int samples, String fix) {
    Compilation compilation =
        compile(
            pass(
                "@Attachment(format = RUNTIME_COLOR, after = PRESENT) interface A {}"
                    + ("@Attachment(formatOf = A.class, samples = " + samples + ") interface B {}")
                    + subpasses));

    assertThat(messages(compilation.errors())).singleElement().asString().contains(fix);
  }

  @Test
  void resolveWrittenBackwardsIsOneFindingThatSaysToSwap() {
    Compilation compilation =
        compile(
            pass(
                """
                @Attachment(format = R8_UNORM) interface A {}
                @Attachment(formatOf = A.class, samples = 4) interface B {}
                @Subpass(color = B.class, resolve = @Resolve(from = A.class, to = B.class)) interface S {}
                """));

    assertThat(messages(compilation.errors()))
        .singleElement()
        .asString()
        .contains("Swap from and to");
  }

  @Test
  void oneCompileShowsAllErrorsOfAPass() {
    Compilation compilation =
        compile(
            pass(
                """
                @Attachment(format = R8_UINT, clear = 0.5, samples = 3, load = Load.LOAD) interface A {}
                @Attachment(format = D16_UNORM) interface D {}
                @Attachment(format = R8_UNORM) interface Never {}
                @Attachment interface Formless {}
                @Subpass(color = {A.class, D.class, String.class}, viewMask = 1) interface S {}
                @Subpass(input = Never.class) interface T {}
                """));

    assertThat(tags(compilation))
        .containsExactlyInAnyOrder(
            "BadClear",
            "BadSamples",
            "NothingToLoad",
            "FormatSource",
            "WrongKind",
            "SampleMismatch",
            "NotAnAttachment",
            "MixedViewMasks",
            "InputNeverWritten");
  }

  @Test
  void resolveOfStencilAloneCannotGoIntoATexture() {
    Compilation compilation =
        compile(
            pass(
                """
                @Attachment(format = D32_SFLOAT_S8_UINT, samples = 4) interface M {}
                @Attachment(formatOf = M.class, before = SAMPLED, after = SAMPLED) interface D {}
                @Subpass(
                    depth = M.class,
                    resolve = @Resolve(from = M.class, to = D.class, mode = ResolveMode.NONE))
                interface S {}
                @Subpass(sampled = D.class) interface T {}
                """));

    assertThat(tags(compilation)).containsExactly("SampledAndWritten");
  }

  @Test
  void brokenPassDoesNotStopTheOthers(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Good.java"),
            """
            import dev.passwright.annotations.*;
            @RenderPass interface Bad {}
            @RenderPass interface Good { @Subpass interface S {} }
            @Frame({Good.class, Bad.class}) interface Both {}
            """);
    var said = new ByteArrayOutputStream();

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "-processor",
                PasswrightProcessor.class.getName(),
                "-d",
                folder.toString(),
                source.toString());

    assertThat(status).isEqualTo(1);
    assertThat(said.toString(UTF_8)).contains("[NoSubpass] Bad", "1 error");
    assertThat(folder.resolve("GoodRecorder.java")).exists();
    assertThat(folder.resolve("BadRecorder.java")).doesNotExist();
    assertThat(folder.resolve("BothRecorder.java")).doesNotExist();
  }

  @Test
  void takingWhatAnotherPassDiscardsNamesBoth() {
    Compilation compilation =
        compile(
            """
            @RenderPass interface Opaque {
              @Attachment(format = D32_SFLOAT) interface Depth {}
              @Subpass(depth = Depth.class) interface S {}
            }
            @RenderPass interface Glass {
              @Attachment(continues = Opaque.Depth.class) interface Depth {}
              @Subpass(depth = Depth.class) interface S {}
            }
            """);

    assertThat(messages(compilation.errors()))
        .singleElement()
        .asString()
        .contains(
            "Glass.Depth continues Opaque.Depth", "Add ATTACHMENT to the after of Opaque.Depth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R8_UINT                  | 255          | true
          R8_UINT                  | 256          | false
          R8_UINT                  | 0.5          | false
          R8_UINT                  | -1           | false
          R8_SINT                  | -128         | true
          R8_SINT                  | 128          | false
          R32_UINT                 | 4294967295.0 | true
          A2B10G10R10_UINT_PACK32  | 1023, 0, 0, 3 | true
          A2B10G10R10_UINT_PACK32  | 0, 0, 0, 4   | false
          R16_UINT, R8_UINT        | 300          | false
          R32_SFLOAT               | -3e38, 1e-40 | true
          R32_SFLOAT               | 1e39         | false
          R32_SFLOAT               | Double.NaN   | false
          R8_UNORM                 | 0, 0, 0, 0, 0 | false
          R8G8B8A8_UNORM           | 0, 0.5, 1    | true
          R8G8B8A8_UNORM           | 255, 128, 0  | false
          R8G8B8A8_SRGB            | 0, 0, 0, 255 | false
          R8_UNORM                 | -1           | false
          R8_SNORM                 | -1           | true
          R8_SNORM                 | -2           | false
          R16_SFLOAT, R8_UNORM     | 4            | true
          """)
  void clearValueHasToFitTheFormat(String formats, String clear, boolean fits) {
    String attachment =
        "@Attachment(format = {"
            + formats
            + "}, clear = {"
            + clear
            + "}, after = SAMPLED) interface A {}";

    assertThat(tags(compile(pass(attachment + DRAW))))
        .isEqualTo(fits ? List.of() : List.of("BadClear"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"passwright", "passwright:WrittenNeverRead", "WrittenNeverRead"})
  void warningIsSilencedOnTheTypeOrAroundIt(String key) {
    String attachment = "@Attachment(format = R8_UNORM) interface A {}";
    String silence = "@SuppressWarnings(\"" + key + "\") ";

    assertThat(tags(compile(pass(silence + attachment + DRAW)))).isEmpty();
    assertThat(tags(compile(silence + pass(attachment + DRAW)))).isEmpty();
  }

  @Test
  void silencingOneTagLeavesOtherWarningsAndAllErrors() {
    String other = "@SuppressWarnings(\"passwright:UnusedAttachment\") ";

    assertThat(tags(compile(other + pass("@Attachment(format = R8_UNORM) interface A {}" + DRAW))))
        .containsExactly("WrittenNeverRead");
    assertThat(tags(compile("@SuppressWarnings(\"passwright\") " + pass(""))))
        .containsExactly("NoSubpass");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Subpass(color = int.class) interface S {}",
        "@Subpass(color = String[].class) interface S {}",
        "@Subpass(input = void.class) interface S {}",
        "@Subpass(sampled = Unused.class) interface S {}",
        "@Subpass(depth = S.class) interface S {}",
        "@Subpass(resolve = @Resolve(from = Unused.class, to = P.class)) interface S {}"
      })
  void anyClassLiteralThatIsNoAttachmentIsNamed(String subpass) {
    assertThat(tags(compile(pass(subpass)))).containsOnly("NotAnAttachment");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Subpass(viewMask = \"two\") interface S {}",
        "@Subpass(color = 3) interface S {}",
        "@Subpass(resolve = @Resolve) interface S {}",
        "@Subpass(resolve = @Deprecated) interface S {}",
        "@Subpass(dependencies = @Dependency(from = External.class)) interface S {}",
        "@Subpass(nonsense = 1) interface S {}",
        "@Subpass @Subpass interface S {}",
        "@Subpass void method();",
        "@Attachment(format = NO_SUCH) interface A {} @Subpass interface S {}",
        "@Attachment(format = PRESENT) interface A {} @Subpass(color = A.class) interface S {}",
        "@Attachment(format = R8_UNORM, after = R8_UNORM) interface A {} @Subpass interface S {}",
        "@Subpass interface S {} @Subpass interface S {}"
      })
  void annotationThatJavacRefusesDoesNotCrashTheProcessor(String members) {
    assertThat(compile(pass(members)).status()).isEqualTo(Compilation.Status.FAILURE);
  }
}
