package dev.passwright.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.passwright.docs.Page.Block;
import dev.passwright.docs.Page.Mark;
import dev.passwright.integration.support.Javac;
import dev.passwright.processor.check.Tag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The Java in the README and the manual compiles, or fails as the page says. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:|#)([^)#\"]+)");
  private static final Pattern TAG = Pattern.compile("^\\[\\w+]");

  @TestFactory
  Stream<DynamicTest> codeCompilesOrFailsAsMarked() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks().isEmpty()).flatMap(ManualTest::tests);
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    for (Page page : Page.all()) {
      LINK.matcher(page.text())
          .results()
          .forEach(
              link ->
                  assertThat(page.file().resolveSibling(link.group(1))).as("in %s", page).exists());
    }
  }

  @Test
  void everyTagHasAFailingExample() {
    Page errors = Page.read(Page.ROOT.resolve("docs/reference/errors.md"));
    assertThat(errors.blocks().stream().flatMap(block -> block.marks().stream()).map(Mark::tag))
        .hasSameElementsAs(
            Stream.concat(
                    Stream.of(Tag.values()).map(Tag::title),
                    Stream.of("StaleState", "NotEnded", "AlreadyBegun"))
                .map(title -> "[" + title + "]")
                .toList());
  }

  private static Stream<DynamicTest> tests(Page page) {
    List<String> right =
        page.blocks().stream().filter(b -> b.marks().isEmpty()).map(Block::source).toList();
    Path[] classes = new Path[1];
    DynamicTest compiles =
        dynamicTest(
            page.toString(),
            () -> {
              Javac.Result result = new Javac().compile(right.toArray(String[]::new));
              assertThat(result.diagnostics()).isEmpty();
              classes[0] = result.output();
            });
    return Stream.concat(
        right.isEmpty() ? Stream.empty() : Stream.of(compiles),
        page.blocks().stream()
            .filter(block -> !block.marks().isEmpty())
            .map(
                block ->
                    dynamicTest(
                        page + " " + block.marks(), () -> failsAsMarked(page, block, classes[0]))));
  }

  private static void failsAsMarked(Page page, Block block, Path classes) {
    Javac javac = classes == null ? new Javac() : new Javac().library(classes);
    if (block.code().contains("[CannotWrite]")) {
      javac.options("-Apasswright.report=" + page.file());
    }
    String source = block.source().replace("Unused.class, ...", "Unused.class, ".repeat(257));
    Javac.Result result = javac.compile(source);
    // Where javac adds a message of its own to ours, ours is the one that counts.
    List<Mark> found =
        result.diagnostics().stream()
            .filter(ManualTest::counts)
            .map(ManualTest::mark)
            .distinct()
            .toList();
    List<Mark> ours =
        found.stream()
            .filter(
                m ->
                    !m.tag().isEmpty()
                        || found.stream()
                            .noneMatch(o -> o.line() == m.line() && !o.tag().isEmpty()))
            .toList();
    assertThat(ours)
        .as("%s", result.diagnostics())
        .containsExactlyInAnyOrderElementsOf(block.marks());
  }

  private static boolean counts(Diagnostic<?> diagnostic) {
    return diagnostic.getKind() != Diagnostic.Kind.NOTE;
  }

  private static Mark mark(Diagnostic<?> diagnostic) {
    Matcher tag = TAG.matcher(diagnostic.getMessage(Locale.ROOT));
    return new Mark(
        diagnostic.getLineNumber(),
        diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning",
        tag.find() ? tag.group() : "");
  }
}
