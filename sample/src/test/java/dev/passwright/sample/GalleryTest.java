package dev.passwright.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds what docs/guide/gallery.md shows and says to the sample as it is. */
final class GalleryTest {
  private static final Path DOCS = Path.of("../docs");
  private static final Path SOURCES = Path.of("src/main/java/dev/passwright/sample");

  static Stream<String> scenes() {
    return Catalogue.SCENES.stream().map(Catalogue.Entry::name);
  }

  static Stream<String> pictures() {
    return Stream.concat(scenes(), Stream.of("deferred --gbuffer"));
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void sceneIsShownWithItsPictureAndItsDeclarations(String scene) throws IOException {
    String page = Files.readString(DOCS.resolve("guide/gallery.md"));
    assertThat(page).contains("\n## " + scene + "\n");
    String section = page.split("\n## " + scene + "\n", -1)[1].split("\n## ", -1)[0];
    assertThat(section).contains("](../" + fileOf(scene) + ")");
    String code = matches("(?s)```java\n(.*?)\n```", section).get(0);
    assertThat(code.split("\n\n(?=@)", -1))
        .containsExactlyInAnyOrderElementsOf(declarations(scene));
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void pictureIsWhatTheSampleDraws(String scene) throws IOException {
    Path file = DOCS.resolve(fileOf(scene));
    Picture shown = Picture.read(file).shrunk(40);
    // The test draws at a quarter of the size, so only the averages of small squares agree.
    // The lake's bloom and levels of detail depend on the size too.
    int tolerance = scene.equals("lake") ? 28 : 10;
    assertThat(shown.differences(Shots.RENDER_PASS.picture(scene).shrunk(10), tolerance))
        .as("changed squares; renew %s with bin/sample --scene %s", file, scene)
        .isLessThan(5);
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void bothBackEndsWriteTheSameFile(String scene) {
    assertThat(Shots.DYNAMIC.file(scene)).isEqualTo(Shots.RENDER_PASS.file(scene));
  }

  @Test
  void triangleIsDeclaredInSixLines() throws IOException {
    assertThat(declarations("triangle").get(0).lines()).hasSizeLessThanOrEqualTo(6);
  }

  @Test
  void shadersTakeTheirAttachmentsFromTheGeneratedGlsl() throws IOException {
    assertThat(read(SOURCES, ".frag"))
        .isNotEmpty()
        .noneMatch(Pattern.compile("\\) out |subpassInput").asPredicate());
  }

  @Test
  void sampleImportsOnlyThePublicApi() throws IOException {
    String sources = String.join("\n", read(SOURCES, ".java"));
    assertThat(matches("import (?:static )?dev\\.passwright\\.(?!sample)([a-z.]+)\\.", sources))
        .containsOnly("annotations", "runtime", "runtime.testing");
  }

  /** The lake opens the README, where its PNG file would be slow to load. */
  private static String fileOf(String scene) {
    return "images/" + scene.replace(" --", "-") + (scene.equals("lake") ? ".jpg" : ".png");
  }

  private static List<String> declarations(String scene) throws IOException {
    String sources = String.join("\n", read(SOURCES.resolve("scenes").resolve(scene), ".java"));
    return matches("(?ms)^(@Frame\\(\\{.*?\\{}$|@(?:RenderPass|Frame).*?^})", sources);
  }

  private static List<String> read(Path folder, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
