package dev.passwright.integration.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.support.Javac;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Javadoc of generated classes, by what the javadoc tool makes of it. */
class JavadocTest {
  @TempDir static Path site;
  private static final StringWriter SAID = new StringWriter();
  private static int status;

  @BeforeAll
  static void document() throws IOException {
    String subpasses =
        IntStream.range(0, 13)
            .mapToObj(i -> "@Subpass(color = 色$.class) interface S" + i + " {}")
            .collect(joining());
    String wide =
        "@RenderPass interface Wide { @Attachment(format = R8_UNORM, after = SAMPLED) interface 色$ {}"
            + subpasses
            + "}";
    String[] declarations =
        Stream.of(
                Passes.in(
                    "demo",
                    Passes.DEFERRED,
                    Passes.SHADOW,
                    Passes.STEREO,
                    Passes.OVERLAY,
                    Passes.FRAME,
                    wide))
            .map(
                source ->
                    source.replaceFirst(
                        "(@RenderPass|@Frame\\(.*\\)) interface", "$1 public interface"))
            .toArray(String[]::new);
    Path output = new Javac().compile(declarations).assertSucceeded().output();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-quiet",
                "-Xdoclint:all,-missing",
                "-Werror",
                "-notree",
                "-noindex",
                "-nohelp",
                "-docencoding",
                "UTF-8",
                "-d",
                site.toString(),
                "-classpath",
                output + File.pathSeparator + System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.list(output.resolve("demo"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    try (PrintWriter out = new PrintWriter(SAID)) {
      status =
          ToolProvider.findFirst("javadoc")
              .orElseThrow()
              .run(out, out, arguments.toArray(String[]::new));
    }
  }

  /** The rows of the grid, with a bar between cells. */
  private static List<String> grid(String type) throws IOException {
    String page = Files.readString(site.resolve("demo/" + type + ".html"));
    return Pattern.compile("(?s)<tr>(.*?)</tr>")
        .matcher(page)
        .results()
        .map(
            row ->
                row.group(1).replaceAll("</t[dh]>", " | ").replaceAll("(<[^>]*>|\\s)+", " ").trim())
        .toList();
  }

  @Test
  void javadocAcceptsGeneratedClassesWithoutAWarning() {
    assertThat(SAID.toString()).isEmpty();
    assertThat(status).isZero();
    assertThat(site.resolve("demo/DayRecorder.html")).exists();
  }

  @Test
  void passHasItsGrid() throws IOException {
    assertThat(grid("DeferredRenderPass"))
        .contains(
            "Attachment | Load | Geometry | Lighting | Glass | Tonemap | Store |",
            "Screen | CLEAR from UNDEFINED | | | | written as colour COLOR_ATTACHMENT_OPTIMAL | STORE to PRESENT_SRC_KHR |");
  }

  @Test
  void passTooWideForAToolTipListsItsUses() throws IOException {
    assertThat(grid("WideRenderPass"))
        .contains("Attachment | Load | Uses | Store |")
        .anyMatch(row -> row.startsWith("色$ |") && row.contains("S12: written as colour"));
  }
}
