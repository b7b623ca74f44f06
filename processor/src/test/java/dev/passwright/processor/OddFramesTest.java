package dev.passwright.processor;

import static dev.passwright.processor.Sources.compile;
import static dev.passwright.processor.Sources.messages;
import static dev.passwright.processor.Sources.tags;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However odd or large a frame is, it compiles, or is refused in our words at one of its lines. */
class OddFramesTest {
  private static final String OUT =
      "@FrameImage(format = R8_UNORM, after = SAMPLED) interface Out {}\n";

  @TempDir Path reports;

  private static String each(int count, IntFunction<String> member) {
    return IntStream.range(0, count).mapToObj(member).collect(joining("\n"));
  }

  private static String frame(String name, String members) {
    return "@Frame interface " + name + " {\n" + members + "\n}\n";
  }

  private Compilation reporting(String types) {
    return compile(types, "-Apasswright.report=" + reports);
  }

  @Test
  void randomDeclarationsAreRefusedOrGiveCodeThatCompiles() {
    int first = Integer.getInteger("passwright.odd.first", 0);
    for (int batch = 0; batch < Integer.getInteger("passwright.odd.batches", 1); batch++) {
      int start = first + 150 * batch;
      List<String> frames =
          IntStream.range(start, start + 150)
              .mapToObj(
                  seed -> "@Frame interface F" + seed + " { " + new OddFrame(seed).members() + " }")
              .toList();
      Compilation all = compile(String.join("\n", frames), "-proc:only", "-Xmaxerrs", "10000");
      assertThat(all.diagnostics())
          .allSatisfy(
              it ->
                  assertThat(it.getMessage(Locale.ROOT))
                      .matches("\\[\\w+] [^\n]+\\.\n.+")
                      .doesNotContain("null", "Optional", "dev.passwright"));
      List<Long> refused =
          all.errors().stream().map(it -> it.getLineNumber() - 1).distinct().toList();
      assertThat(refused).allMatch(line -> line >= 0).hasSizeBetween(50, 145);
      String accepted =
          IntStream.range(0, frames.size())
              .filter(i -> !refused.contains((long) i))
              .mapToObj(frames::get)
              .collect(joining("\n"));
      assertThat(reporting(accepted).errors()).isEmpty();
    }
  }

  @Test
  void missingTypeOrConstantIsOneErrorOfOurs() {
    List<String> members =
        List.of(
            "@FrameImage(formatOf = Missing.class) interface A {}",
            "@FrameImage(format = R8_UNORM, orElse = Missing.class) interface A {}",
            "@FrameImage(format = R8_UNORM, size = {MISSING, 1}) interface A {}",
            "@Slice(of = Missing.class) interface A {}",
            "@Slice interface A {}",
            "@Slice(of = Out.class, mip = \"0\") interface A {}",
            "@Repeat(MISSING) @Compute interface A {}",
            "@Compute(writes = Missing[].class) interface A {}",
            "@Transfer interface A {}",
            "@Subpass(color = Out.class, clears = Missing.class) interface A {}");
    for (String member : members) {
      Compilation compilation =
          compile(
              frame("F", OUT + "@Transfer(to = Out.class) interface S {}\n" + member),
              "-proc:only");
      assertThat(compilation.errors())
          .as(member)
          .isNotEmpty()
          .allMatch(it -> it.getLineNumber() == 4);
    }
  }

  @Test
  void namesThatGeneratedCodeAlsoHasAreFree() {
    List<String> names =
        List.of(
            "Builder",
            "Parts",
            "Ended",
            "AtEnd",
            "End",
            "Image",
            "String",
            "Object",
            "Class",
            "List",
            "Function",
            "Consumer",
            "Device",
            "Step",
            "FrameTable",
            "BeforeS",
            "InS",
            "NeedsSamples",
            "Override",
            "dev",
            "demo",
            "java",
            "table",
            "body",
            "frame",
            "A$B",
            "色");
    String members =
        "@FrameImage(format = RUNTIME_COLOR, samples = -1, after = SAMPLED) interface O {} @Skippable interface G { @Subpass(color = O.class) interface S {} }";
    String images =
        names.stream()
            .map(
                it ->
                    "@FrameImage(format = RUNTIME_COLOR, size = -1, after = SAMPLED) interface "
                        + it
                        + " {} @Subpass(color = "
                        + it
                        + ".class) interface To"
                        + it
                        + " {}")
            .collect(joining("\n"));
    String steps =
        names.stream()
            .map(it -> "@Subpass(color = Out.class) interface " + it + " {}")
            .collect(joining("\n"));
    String groups =
        names.stream()
            .map(it -> "@Repeat(2) interface " + it + " { @Compute interface Of" + it + " {} }")
            .collect(joining("\n"));
    assertThat(
            reporting(
                    frame("Images", images) + frame("Steps", OUT + steps) + frame("Groups", groups))
                .diagnostics())
        .isEmpty();
    Stream<String> frames =
        names.stream()
            .filter(it -> !Character.isLowerCase(it.charAt(0)))
            .map(it -> frame(it, members));
    assertThat(compile(frames.collect(joining())).diagnostics()).isEmpty();
  }

  @Test
  void longChainsAndCyclesEndQuickly() {
    IntFunction<String> formats =
        length ->
            each(
                length,
                i ->
                    "@FrameImage(formatOf = A"
                        + (i + 1) % length
                        + ".class) interface A"
                        + i
                        + " {}");
    IntFunction<String> standIns =
        length ->
            each(
                length,
                i ->
                    "@FrameImage(format = R8_UNORM, orElse = A"
                        + (i + 1) % length
                        + ".class) interface A"
                        + i
                        + " {}");
    for (int length : new int[] {2, 1000}) {
      for (IntFunction<String> ring : List.of(formats, standIns)) {
        Compilation compilation =
            compile(frame("F", ring.apply(length) + "@Transfer(to = A0.class) interface S {}"));
        assertThat(tags(compilation)).containsExactly("Cycle");
        assertThat(messages(compilation.errors()).get(0)).hasSizeLessThan(300);
      }
    }
  }

  @Test
  void hugeCountsCostNothing() {
    String members =
        OUT
            + "@Slice(of = Out.class, previousTurn = true) interface Old {}"
            + "@Repeat(Integer.MAX_VALUE) interface G { @Repeat(Integer.MAX_VALUE) @Compute(sampled = Old.class, writes = Out.class) interface S {} }";
    assertThat(reporting(frame("F", members)).diagnostics()).isEmpty();
  }

  @Test
  void pastEachLimitIsOneErrorThatNamesIt() {
    String images =
        each(257, i -> "@FrameImage(format = R8_UNORM, before = SAMPLED) interface A" + i + " {}");
    String all = "{" + each(257, i -> "A" + i + ".class,") + "}";
    String turns =
        "@FrameImage(format = R8_UNORM, layers = 4096) interface A {} @Slice(of = A.class, layer = Slice.TURN) interface L {}";
    String chain =
        each(
            66,
            i ->
                "@FrameImage(format = R8_UNORM"
                    + (i == 0 ? "" : ", orElse = A" + (i - 1) + ".class")
                    + ") interface A"
                    + i
                    + " {}");
    Compilation compilation =
        compile(
            frame("Steps", each(1001, i -> "@Compute interface S" + i + " {}"))
                + frame(
                    "Buffers",
                    each(1001, i -> "@DeviceBuffer interface B" + i + " {}")
                        + "@Compute interface S {}")
                + frame("Colors", images + "@Subpass(color = " + all + ") interface S {}")
                + frame("Textures", images + "@Compute(sampled = " + all + ") interface S {}")
                + frame(
                    "Turns",
                    turns + each(3, i -> "@Repeat @Transfer(to = L.class) interface S" + i + " {}"))
                + frame("StandIns", chain + "@Compute interface S {}"));
    assertThat(messages(compilation.errors()))
        .hasSize(6)
        .allSatisfy(it -> assertThat(it).startsWith("[TooLarge]").contains("limit"));
  }

  @Test
  void widestStepsCompile() {
    String images = each(256, i -> "@FrameImage(format = R8_UNORM) interface A" + i + " {}");
    String all = "{" + each(256, i -> "A" + i + ".class,") + "}";
    String steps =
        "@Skippable @Subpass(color = %1$s) interface S {} @Compute(reads = %1$s, writes = %1$s) interface T {} @Subpass(sampled = %1$s, inVertexShader = %1$s) interface U {}";
    assertThat(reporting(frame("F", images + steps.formatted(all))).diagnostics()).isEmpty();
  }
}
