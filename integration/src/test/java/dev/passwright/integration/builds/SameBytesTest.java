package dev.passwright.integration.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java, GLSL and reports depend on the declarations and on nothing else. */
class SameBytesTest {
  /** Refers to other files, and has names in Latin-1 whose I and i a Turkish locale would fold. */
  private static final String FRAME =
      """
      package stored;
      import dev.passwright.annotations.*;
      @Frame({Stereo.class, Game.Shadow.class, Accents.Über.class})
      interface Accents {
        @RenderPass interface Über {
          @Attachment(format = Format.R8_SINT, clear = -12, after = Use.SAMPLED) interface IdÎle {}
          @Subpass(color = IdÎle.class, sampled = {Stereo.Image.class, Game.Shadow.Map.class})
          interface inkÉté {}
        }
      }
      """;

  private static final Map<String, String> SOURCES = new TreeMap<>();
  private static Map<String, String> expected;

  private Project project;

  @BeforeAll
  static void buildOnce(@TempDir Path folder) throws IOException {
    SOURCES.putAll(StoredReleaseTest.sources(StoredReleaseTest.releases().get(0)));
    SOURCES.put("stored/Accents.java", FRAME);
    SOURCES.put(
        "stored/Whole.java",
        "package stored;\nimport dev.passwright.annotations.*;\n" + Project.frame("Whole"));
    Project project = new Project(folder);
    project.sources.writeAll(SOURCES);
    project.compile(Compiler.JAVAC).success();
    expected = project.output();
    assertThat(expected)
        .containsKeys(
            "stored/GameRecorder.java",
            "stored/WholeFrame.java",
            "stored/Stereo.Fog.glsl",
            "stored.Stereo.json");
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.sources.writeAll(SOURCES);
  }

  @Test
  void outputHasNoDateAndNoCarriageReturn() {
    expected.forEach(
        (name, text) ->
            assertThat(text).as(name).doesNotContain("\r", Year.now(ZoneOffset.UTC) + "-"));
  }

  @Test
  void ecjWritesWhatJavacWrites() throws IOException {
    project.compile(Compiler.ECJ).success();
    assertSame(project.output());
  }

  /** In a JVM of its own, which also has other identity hashes and another order in sets. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
        "-Duser.language=ar -Duser.country=EG -Duser.extensions=u-nu-arab -Duser.timezone=Asia/Tokyo"
      })
  void localeAndLineSeparatorOfTheCompilerChangeNothing(String locale) throws Exception {
    String arguments =
        project.arguments("-proc:only", "-J-Dline.separator=\r\n").stream()
            .map(Shell::quote)
            .collect(joining(" "));
    Shell.create().withJvmOptions(locale).run(project.sources, "javac " + arguments).success();
    assertSame(project.output());
  }

  /** Not ecj with UTF-16: it writes any processor's sources in another encoding than it reads. */
  @ParameterizedTest
  @CsvSource({"JAVAC, ISO-8859-1", "JAVAC, UTF-16", "ECJ, ISO-8859-1"})
  void encodingAndLineEndingsOfTheSourcesChangeNothing(Compiler compiler, String encoding)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    for (String name : SOURCES.keySet()) {
      project.sources.write(name, SOURCES.get(name).replace("\n", "\r\n").getBytes(charset));
    }
    project.compile(compiler, "-encoding", encoding).success();
    // The compiler stores generated sources in the encoding that it will read them in.
    for (Path file : project.generated.files(".java")) {
      Files.writeString(file, Files.readString(file, charset));
    }
    assertSame(project.output());
  }

  @ParameterizedTest
  @EnumSource
  void buildOfOneFileAtATimeWritesWhatACleanBuildWrites(Compiler compiler) throws IOException {
    project.classPath.add(project.classes.path());
    List<String> buildOrder = List.of("Stereo", "Game", "Decals", "Accents", "Whole");
    for (String name : buildOrder) {
      project.sources.delete();
      project.sources.write(name + ".java", SOURCES.get("stored/" + name + ".java"));
      project.compile(compiler).success();
    }
    assertSame(project.output());
  }

  /** Of old classes on the class path, javac warns; ecj lets no processor replace them. */
  @ParameterizedTest
  @EnumSource
  void rebuildOverOldOutputWritesWhatACleanBuildWrites(Compiler compiler) throws IOException {
    project.sources.edit(
        "stored/Game.java", game -> game.replace("D16_UNORM", "X8_D24_UNORM_PACK32"));
    project.compile(compiler).success();
    assertThat(project.output()).isNotEqualTo(expected);
    project.sources.writeAll(SOURCES);
    if (compiler == Compiler.JAVAC) {
      project.classPath.add(project.classes.path());
      project.compile(compiler, "-Xlint:-processing").success();
    } else {
      project.compile(compiler).success();
    }
    assertSame(project.output());
  }

  private static void assertSame(Map<String, String> actual) {
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (name, text) -> {
          List<String> lines = List.of(text.split("\n", -1));
          List<String> others = List.of(actual.get(name).split("\n", -1));
          for (int i = 0; i < Math.min(lines.size(), others.size()); i++) {
            assertThat(others.get(i)).as("%s:%d", name, i + 1).isEqualTo(lines.get(i));
          }
          assertThat(others.size()).as("lines of %s", name).isEqualTo(lines.size());
        });
  }
}
