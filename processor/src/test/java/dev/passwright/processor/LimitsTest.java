package dev.passwright.processor;

import static dev.passwright.processor.Sources.compile;
import static dev.passwright.processor.Sources.messages;
import static dev.passwright.processor.Sources.pass;
import static dev.passwright.processor.Sources.tags;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

/** The largest passes fit the JVM's limits, and larger ones are refused. */
class LimitsTest {
  private static String each(int count, IntFunction<String> member) {
    return IntStream.range(0, count).mapToObj(member).collect(joining("\n"));
  }

  @Test
  void largestPassWithTheLongestPreserveListsCompiles() {
    // Each subpass reads the one before, and everything is kept, so each preserves all earlier
    // ones.
    String attachments =
        each(
            256,
            i -> "@Attachment(format = RUNTIME_COLOR, after = SAMPLED) interface A" + i + " {}");
    String subpasses =
        each(
            256,
            i ->
                "@Subpass(color = A"
                    + i
                    + ".class"
                    + (i == 0 ? "" : ", input = A" + (i - 1) + ".class")
                    + ") interface S"
                    + i
                    + " {}");

    Compilation compilation = compile(pass(attachments + subpasses));

    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(
            compilation.generatedFile(
                StandardLocation.CLASS_OUTPUT, "demo", "PRecorder$DrawingS255.class"))
        .isPresent();
  }

  @Test
  void widestSubpassesCompile() {
    String attachments = each(256, i -> "@Attachment(format = R8_UNORM) interface A" + i + " {}");
    String all = "{" + each(256, i -> "A" + i + ".class,") + "}";
    String subpasses =
        "@Subpass(color = " + all + ") interface S {} @Subpass(input = " + all + ") interface T {}";

    assertThat(compile(pass(attachments + subpasses)).diagnostics()).isEmpty();
  }

  @Test
  void oneMoreIsRefused() {
    String subpasses = each(257, i -> "@Subpass interface S" + i + " {}");
    String attachments = each(257, i -> "@Attachment(format = R8_UNORM) interface A" + i + " {}");

    assertThat(messages(compile(pass(subpasses)).errors()))
        .singleElement()
        .asString()
        .contains("[TooLarge] P has 257 subpasses");
    assertThat(messages(compile(pass(attachments + "@Subpass interface S {}")).errors()))
        .singleElement()
        .asString()
        .contains("[TooLarge] P has 257 attachments");
  }

  @Test
  void cyclesAreErrors() {
    for (int length : new int[] {1, 2, 256}) {
      String ring =
          each(
              length,
              i ->
                  "@Attachment(formatOf = A"
                      + (i + 1) % length
                      + ".class) interface A"
                      + i
                      + " {}");

      assertThat(tags(compile(pass(ring + "@Subpass(color = A0.class) interface S {}"))))
          .containsExactly("Cycle");
    }
    String passes =
        each(
            2,
            i ->
                "@RenderPass interface P"
                    + i
                    + " { @Attachment(continues = P"
                    + (1 - i)
                    + ".A.class, after = ATTACHMENT) interface A {} @Subpass(color = A.class) interface S {} }");

    assertThat(tags(compile(passes))).contains("Cycle");
  }
}
