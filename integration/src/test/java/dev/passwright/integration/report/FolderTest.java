package dev.passwright.integration.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.support.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The folder of reports, over several builds. */
class FolderTest {
  private static final Pattern LINK = Pattern.compile("href=\"([^\"]*)\\.html\"");

  @TempDir Path folder;

  private Javac.Result report(String packageName, String... declarations) {
    return Passes.reportingTo(folder)
        .options("-proc:only")
        .compile(Passes.in(packageName, declarations));
  }

  private List<String> links(String page) throws IOException {
    return LINK.matcher(Files.readString(folder.resolve(page)))
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void eachPassAndFrameHasItsPageBesideItsJson() throws IOException {
    report(
            "demo",
            "class Outer {" + Passes.SHADOW + "}",
            "@Frame(Outer.Shadow.class) interface Day {}")
        .assertSucceeded();
    assertThat(contents(folder))
        .containsOnlyKeys(
            "all-passes.html",
            "index.html",
            "demo.Day.html",
            "demo.Day.json",
            "demo.Outer.Shadow.html",
            "demo.Outer.Shadow.json");
    assertThat(links("index.html")).containsExactly("demo.Day", "demo.Outer.Shadow");
  }

  @Test
  void bytesDependOnNeitherLocaleNorFolderNorOrderOfSources(@TempDir Path other)
      throws IOException {
    report("demo", Passes.SHADOW, Passes.LARGE).assertSucceeded();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Passes.reportingTo(other)
          .options("-proc:only")
          .compile(Passes.in("demo", Passes.LARGE, Passes.SHADOW))
          .assertSucceeded();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(contents(other)).isEqualTo(contents(folder));
  }

  @Test
  void incrementalBuildGivesTheFolderOfACleanOne() throws IOException {
    String frame = "@Frame({Shadow.class, Deferred.class}) interface Day {}";
    Javac.Result clean =
        Passes.reportingTo(folder)
            .compile(Passes.in("demo", Passes.SHADOW, Passes.DEFERRED, frame))
            .assertSucceeded();
    Map<String, String> expected = contents(folder);
    Files.delete(folder.resolve("index.html"));
    Passes.reportingTo(folder)
        .options("-proc:only")
        .library(clean.output())
        .compile(Passes.in("demo", frame))
        .assertSucceeded();
    assertThat(contents(folder)).isEqualTo(expected);
  }

  @Test
  void passWithAClassInTheOutputStaysThoughItIsNotOnTheClassPath(@TempDir Path out)
      throws IOException {
    report("demo", Passes.named("Old")).assertSucceeded();
    Files.createFile(Files.createDirectory(out.resolve("demo")).resolve("Old.class"));
    Passes.reportingTo(folder)
        .options("-proc:only", "-d", out.toString())
        .compile(Passes.in("demo", Passes.named("New")))
        .assertSucceeded();
    assertThat(links("index.html")).containsExactly("demo.New", "demo.Old");
  }

  @Test
  void passesThatAreProcessedOneByOneWithoutClassesAllStay(@TempDir Path out) throws IOException {
    for (String name : List.of("FirstPass", "Second")) {
      Passes.reportingTo(folder)
          .options("-proc:only", "-s", out.toString())
          .compile(Passes.in("demo", Passes.named(name)))
          .assertSucceeded();
    }
    assertThat(links("index.html")).containsExactly("demo.FirstPass", "demo.Second");
  }

  @Test
  void removedPassesLoseTheirReportsAndOtherModulesKeepTheirs() throws IOException {
    report("other", Passes.SHADOW).assertSucceeded();
    report("demo", Passes.named("Deleted"), Passes.named("Plain"), Passes.named("Kept"))
        .assertSucceeded();
    report("demo", "interface Plain {}", Passes.named("Kept")).assertSucceeded();
    assertThat(links("index.html")).containsExactly("demo.Kept", "other.Shadow");
    assertThat(contents(folder).keySet())
        .filteredOn(name -> name.startsWith("demo"))
        .containsExactly("demo.Kept.html", "demo.Kept.json");
  }

  @Test
  void passWithAnErrorKeepsItsLastReport() throws IOException {
    report("demo", Passes.SHADOW).assertSucceeded();
    Map<String, String> before = contents(folder);
    assertThat(report("demo", Passes.SHADOW.replace("depth =", "color =")).errors()).isNotEmpty();
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void passNamedIndexKeepsItsPage() throws IOException {
    report("demo", Passes.SHADOW).assertSucceeded();
    report("", Passes.named("index")).assertSucceeded();
    assertThat(folder.resolve("index.html")).content(UTF_8).contains("<h1>index</h1>");
    assertThat(links("index.html")).containsExactly("all-passes");
    assertThat(links("all-passes.html")).containsExactly("demo.Shadow", "index");
  }

  @Test
  void otherFilesAreNeitherListedNorTouched() throws IOException {
    report("other", Passes.SHADOW).assertSucceeded();
    Map<String, String> foreign =
        Map.of(
            "index.html",
            "mine",
            "demo.Notes.html",
            "",
            "demo.Notes.json",
            "[]",
            "other.Shadow.json",
            "{\"package\":");
    for (Map.Entry<String, String> file : foreign.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    report("demo", Passes.SHADOW).assertSucceeded();
    assertThat(contents(folder)).containsAllEntriesOf(foreign);
    assertThat(links("all-passes.html")).containsExactly("demo.Shadow");
  }

  @Test
  void frameDoesNotLinkToAPassWithoutAPage() throws IOException {
    Javac.Result library = new Javac().compile(Passes.in("demo", Passes.SHADOW)).assertSucceeded();
    try (Stream<Path> files = Files.walk(library.output())) {
      assertThat(files.map(Path::toString)).noneMatch(name -> name.matches(".*\\.(html|json)"));
    }
    Passes.reportingTo(folder)
        .options("-proc:only")
        .library(library.output())
        .compile(Passes.in("demo", "@Frame(Shadow.class) interface Day {}"))
        .assertSucceeded();
    assertThat(links("demo.Day.html")).containsExactly("all-passes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Apasswright.report",
        "-Apasswright.report=",
        "-Apasswright.report= ",
        "-Apasswright.report=a\0b"
      })
  void optionWithoutAPathIsOneError(String option) {
    assertThat(
            new Javac()
                .options("-proc:only", option)
                .compile(Passes.in("demo", Passes.SHADOW))
                .errors())
        .singleElement()
        .asString()
        .contains("[BadOption]", "needs the path of a folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "file/below"})
  void fileInPlaceOfTheFolderIsOneError(String path) throws IOException {
    Files.writeString(folder.resolve("file"), "mine");
    Javac.Result result =
        Passes.reportingTo(folder.resolve(path))
            .options("-proc:only")
            .compile(Passes.in("demo", Passes.SHADOW, Passes.DEFERRED));
    assertThat(result.errors())
        .singleElement()
        .asString()
        .contains(
            "[CannotWrite]", folder.resolve("file").toString(), "Point -Apasswright.report at")
        .containsPattern("is not a folder|Not a directory");
    assertThat(contents(folder)).isEqualTo(Map.of("file", "mine"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo.Shadow.json", "demo.Shadow.html", "all-passes.html"})
  void fileThatCannotBeReplacedIsOneErrorAndLeavesNoDraft(String name) throws IOException {
    Files.createDirectory(folder.resolve(name));
    assertThat(report("demo", Passes.SHADOW).errors())
        .singleElement()
        .asString()
        .contains("[CannotWrite]", name);
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void largestPassHasAPageThatSaysWhatItLeavesOut() throws IOException {
    StringBuilder pass = new StringBuilder("@RenderPass interface Huge {\n");
    for (int i = 0; i < 256; i++) {
      int subpass = i;
      String colors =
          IntStream.range(0, 8)
              .mapToObj(k -> "A" + (subpass * 7 + k * 31) % 256 + ".class")
              .collect(joining(", "));
      pass.append("@Attachment(format = R8_UNORM, after = SAMPLED) interface A" + i + " {}\n");
      pass.append("@Subpass(color = {" + colors + "}) interface S" + i + " {}\n");
    }
    report("demo", pass + "}").assertSucceeded();
    Path page = folder.resolve("demo.Huge.html");
    assertThat(Files.size(page)).isLessThan(1_000_000);
    assertThat(page)
        .content(UTF_8)
        .containsPattern("Not shown: \\d+ dependencies")
        .containsPattern("Not shown: \\d+ steps")
        .containsPattern("Not shown: \\d+ attachments")
        .endsWith("</html>\n");
  }
}
