package dev.passwright.integration.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report of a declared frame. Screenshots are left in {@code target/report}. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FrameReportTest {
  private static final Path FRAMES =
      Path.of("src/test/java/dev/passwright/integration/frames/published");
  private static final String PUBLISHED = "dev.passwright.integration.frames.published.";
  private static final String GAME = "demo.Game";

  /** Names that a script, a selector or a template could take for its own. */
  private static final String ODD =
      """
      package demo;
      import dev.passwright.annotations.*;
      @Frame interface $Odd {
        @FrameImage(format = Format.R8_UNORM, after = Use.SAMPLED) interface __proto__ {}
        @FrameImage(format = Format.R8_UNORM) interface constructor {}
        @FrameImage(format = Format.R8_UNORM, orElse = constructor.class) interface \u8272$1 {}
        @Subpass(color = constructor.class) interface plan {}
        @Skippable @Subpass(color = \u8272$1.class) interface tally {}
        @Subpass(color = __proto__.class, sampled = \u8272$1.class) interface $$script {}
      }
      """;

  @TempDir static Path scratch;
  private static Path folder;
  private static Browser browser;

  @BeforeAll
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  static void start() throws IOException {
    folder = Files.createDirectories(scratch.resolve("passes"));
    // The folder is one that the first release has reported into.
    try (Stream<Path> stored = Files.list(Path.of("src/test/releases/0.1.0/reports"))) {
      for (Path report : stored.toList()) {
        String name = report.getFileName().toString();
        Files.copy(report, folder.resolve(name));
        Files.writeString(
            folder.resolve(name.replace(".json", ".html")),
            "<!DOCTYPE html>\n<html lang=\"en\" data-passwright=\""
                + json(name.replace(".json", "")).get("kind").getAsString()
                + "\">\n");
      }
    }
    Passes.reportingTo(folder)
        .options("-proc:only")
        .compile(
            ODD,
            Files.readString(Path.of("../processor/src/test/resources/golden/declared/Game.java")),
            Files.readString(FRAMES.resolve("GraniteViewer.java")),
            Files.readString(FRAMES.resolve("DepthPeeling.java")),
            Files.readString(FRAMES.resolve("ImageLighting.java")),
            Files.readString(FRAMES.resolve("Msaa.java")))
        .assertSucceeded();
    browser = new Browser(scratch);
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void pageRanWithoutErrorAndFetchedNothing() {
    assertThat(browser.complaints()).isEmpty();
  }

  private static void open(String name) {
    browser.open(folder.resolve(name + ".html"), 1280, "light");
  }

  private static void flip(String node) {
    browser.eval("all('[data-run=" + node + "]').map(box => box.click())");
  }

  /** What the grid shows of an image on the chosen path. */
  private static List<String> marks(String image) {
    return browser.strings(
        "all('[data-image="
            + image
            + "] .use:not(.off)').map(it => [...it.querySelectorAll('b, small, .op')].map(part => part.textContent).filter(Boolean).join(' '))");
  }

  private static JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name + ".json")))
        .getAsJsonObject();
  }

  private static Stream<JsonObject> each(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static JsonObject named(JsonObject parent, String key, String name) {
    return each(parent, key)
        .filter(it -> it.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    GAME + ", light",
    GAME + ", dark",
    PUBLISHED + "GraniteViewer, light",
    PUBLISHED + "ImageLighting, dark",
    PUBLISHED + "Msaa, light"
  })
  void everythingFitsAndCanBeRead(String page, String scheme) throws IOException {
    browser.open(folder.resolve(page + ".html"), 1440, scheme);
    browser.screenshot("#memory", Path.of("target/report", page + "-" + scheme + ".png"));
    assertThat(browser.strings(PageTest.OVERFLOWING)).isEmpty();
    assertThat(browser.strings(PageTest.FAINT)).isEmpty();
  }

  @Test
  void gridDrawsStepsAgainstImagesWithTheirLifetimes() {
    open(GAME);
    assertThat(browser.texts(".names b"))
        .containsExactly(
            "Cull", "Shadows", "Scene", "Taa", "Bright", "Shrink", "Grow", "Tonemap", "After");
    assertThat(marks("Shadow")).containsExactly("draw Cascade CLEAR STORE", "tex");
    assertThat(browser.texts("#selection .stages"))
        .contains("EARLY_FRAGMENT_TESTS LATE_FRAGMENT_TESTS");
    assertThat(marks("Depth")).containsExactly("draw CLEAR");
    assertThat(marks("Draws")).containsExactly("write", "read indirect");
    assertThat(
            browser
                .eval("all('[data-image=Glow] .preserved').reduce((n, it) => n + it.colSpan, 0)")
                .getAsInt())
        .isEqualTo(4);
  }

  @Test
  void skippedStepShowsWhatStandsInAndWhatIsFilled() throws IOException {
    open(GAME);
    assertThat(marks("Hdr")).containsExactly("draw CLEAR STORE", "tex");
    assertThat(browser.texts("#barriers td:last-child"))
        .contains("Smooth is sampled in Bright, after it was written as a storage image in Taa.");
    flip("Taa");
    assertThat(marks("Hdr"))
        .containsExactly("draw CLEAR STORE", "tex for Smooth", "tex for Smooth");
    assertThat(browser.texts("#barriers td:last-child"))
        .noneMatch(it -> it.contains("Taa"))
        .contains("Hdr is sampled in Bright in place of Smooth, after it was drawn to in Scene.");
    flip("Bloom");
    assertThat(marks("Glow")).containsExactly("fill CLEAR", "tex Top");
    assertThat(browser.texts("#tally").get(0)).startsWith("4 of 8 steps");
    browser.screenshot("#memory", Path.of("target/report", GAME + "-skipped.png"));
  }

  @Test
  void usersNamesStayText() {
    open("demo.$Odd");
    flip("tally");
    assertThat(browser.texts(".names b")).containsExactly("plan", "tally", "$$script", "After");
    assertThat(marks("constructor")).containsExactly("draw CLEAR STORE", "tex for \u8272$1");
    assertThat(marks("__proto__")).contains("draw CLEAR STORE");
    assertThat(browser.texts("#tally").get(0)).startsWith("2 of 3 steps");
  }

  @Test
  void firstFrameHasNoHistory() {
    open(GAME);
    browser.enter("moment", "first");
    assertThat(marks("Hdr")).contains("tex for History");
  }

  @Test
  void turnsThatAreLeftOutAreFilled() {
    open(PUBLISHED + "DepthPeeling");
    assertThat(marks("Layers")).noneMatch(it -> it.startsWith("fill"));
    browser.eval("all('[data-turns]').map(e => (e.id = 'turns'))");
    browser.enter("turns", "3");
    assertThat(marks("Layers")).contains("fill CLEAR");
  }

  @Test
  void pointingAtAStepListsItsUses() {
    open(GAME);
    browser.pointAt(".names [data-work='1']");
    assertThat(browser.texts("#selection tbody th b")).containsExactly("Cascade");
  }

  @Test
  void memoryIsCountedWithAndWithoutSharing() {
    open(GAME);
    browser.enter("width", "1024");
    browser.enter("height", "1024");
    long pixels = 1024 * 1024;
    long glow = 8L * (512 * 512 + 256 * 256 + 128 * 128 + 64 * 64 + 32 * 32 + 16 * 16);
    // Shadow, Depth and Hdr all live in Scene, Smooth is two images, and Glow comes after Shadow.
    long shared = 4 * 4 * 2048 * 2048 + 4 * pixels + 8 * pixels + 2 * 8 * pixels;
    assertThat(
            browser.strings("all('#shared b, #apart b').map(it => it.title.replace(/\\D/g, ''))"))
        .containsExactly("" + shared, "" + (shared + glow));
  }

  @Test
  void jsonHoldsImagesStepsAndBarriers() throws IOException {
    JsonObject game = json(GAME);
    assertThat(game.get("version").getAsInt()).isEqualTo(1);
    assertThat(game.get("kind").getAsString()).isEqualTo("frame");
    assertThat(each(game, "images").map(it -> it.get("name").getAsString()))
        .containsExactly("Screen", "Shadow", "Depth", "Hdr", "Smooth", "Glow");
    assertThat(named(game, "images", "Glow").get("lifetime"))
        .isEqualTo(JsonParser.parseString("{first: 4, last: 7}"));
    assertThat(named(game, "steps", "Grow"))
        .isEqualTo(
            JsonParser.parseString(
                "{name: Grow, group: Bloom, skippable: false, repeat: {turns: AUTO, descending: true}, kind: SUBPASS, work: 6}"));
    JsonObject barrier =
        named(named(game, "works", "Scene"), "buffers", "Draws").getAsJsonObject("barrier");
    assertThat(barrier.get("dst_stage").toString()).contains("DRAW_INDIRECT");
    assertThat(barrier.get("reason").getAsString())
        .isEqualTo("Draws is read in Scene, after it was written in Cull.");
  }

  @Test
  void manualNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("../docs/reference/report.md"));
    for (String name : List.of(GAME, PUBLISHED + "Msaa")) {
      assertThat(keys(json(name)).distinct().toList())
          .isNotEmpty()
          .filteredOn(key -> !manual.contains("`" + key + "`"))
          .isEmpty();
    }
  }

  private static Stream<String> keys(JsonElement json) {
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().flatMap(FrameReportTest::keys);
    }
    // A render pass has the keys of any pass.
    return json.isJsonObject()
        ? json.getAsJsonObject().entrySet().stream()
            .flatMap(
                it ->
                    Stream.concat(
                        Stream.of(it.getKey()),
                        it.getKey().equals("render_pass") ? Stream.empty() : keys(it.getValue())))
        : Stream.empty();
  }

  @Test
  void indexListsTheFramesBesideReportsOfTheFirstRelease() {
    open("index");
    assertThat(browser.texts("main a")).contains("Stereo", "Game.Scene");
    assertThat(browser.texts("main a")).contains("Game", "GraniteViewer");
  }
}
