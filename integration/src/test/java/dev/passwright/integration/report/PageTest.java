package dev.passwright.integration.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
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
import org.junit.jupiter.params.provider.ValueSource;

/** The pages as a browser shows them. Screenshots are left in {@code target/report}. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageTest {
  private static final Path PICTURES = Path.of("target/report");

  /** The texts whose contrast with what is behind them is under 4.5, the least that WCAG allows. */
  static final String FAINT =
      """
      all('body *:not(script, option, noscript)').filter(e => {
        if (![...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE)) return false;
        const light = colour => colour.match(/\\d+/g).slice(0, 3).map(c => c / 255)
            .map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
            .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
        let back = e;
        while (getComputedStyle(back).backgroundColor.startsWith('rgba')) back = back.parentElement;
        const ratio = light(getComputedStyle(e).color) / light(getComputedStyle(back).backgroundColor);
        return Math.max(ratio, 1 / ratio) < 4.5;
      }).map(e => e.outerHTML)
      """;

  static final String OVERFLOWING =
      """
      all('html, .card, th, .use, .edge, .list td').filter(e => e.scrollWidth > e.clientWidth)
          .map(e => e.tagName + ' ' + e.innerText.slice(0, 60))
      """;

  @TempDir static Path scratch;
  private static Path folder;
  private static Browser browser;

  @BeforeAll
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  static void start() throws IOException {
    folder = scratch.resolve("passes");
    Passes.reportAll(folder);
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

  @ParameterizedTest
  @CsvSource({
    "demo.Large, light",
    "demo.Large, dark",
    "demo.Deferred, dark",
    "demo.Day, light",
    "index, dark"
  })
  void everythingFitsALaptopAndCanBeRead(String page, String scheme) throws IOException {
    browser.open(folder.resolve(page + ".html"), 1280, scheme);
    browser.screenshot("section:nth-child(-n + 3)", PICTURES.resolve(page + "-" + scheme + ".png"));
    assertThat(browser.strings(OVERFLOWING)).isEmpty();
    assertThat(browser.strings(FAINT)).isEmpty();
    int red =
        browser.eval("getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]").getAsInt();
    assertThat(red < 128 ? "dark" : "light").isEqualTo(scheme);
  }

  @Test
  void onAPhoneTablesScrollAndThePageDoesNot() {
    browser.open(folder.resolve("demo.Large.html"), 390, "light");
    assertThat(browser.eval("document.documentElement.scrollWidth").getAsInt()).isEqualTo(390);
  }

  @Test
  void gridShowsLoadRoleLayoutAndStore() throws IOException {
    browser.open(folder.resolve("demo.Deferred.html"), 1140, "light");
    browser.screenshot("#traffic", PICTURES.resolve("report.png"));
    assertThat(browser.texts(".grid thead b"))
        .containsExactly("Before", "Geometry", "Lighting", "Glass", "Tonemap", "After");
    assertThat(browser.texts("[data-image=Normal] > *"))
        .containsExactly(
            "Normal R16G16B16A16_SFLOAT transient",
            "CLEAR UNDEFINED",
            "colour 1 COLOR_ATTACHMENT",
            "input 1 SHADER_READ_ONLY",
            "",
            "DONT_CARE SHADER_READ_ONLY");
    assertThat(browser.texts("[data-image=Screen] td:last-child"))
        .containsExactly("STORE PRESENT_SRC_KHR");
    assertThat(browser.texts("[data-image=Map] .use"))
        .containsExactly("sampled DEPTH_STENCIL_READ_ONLY");
  }

  @Test
  void gridShowsFeedbackResolvesPreservesAndStencil() {
    open("demo.Large");
    assertThat(browser.texts(".use.feedback")).containsExactly("colour 0 input 0 GENERAL");
    assertThat(browser.texts("[data-image=Light] b")).contains("→ Resolved");
    assertThat(browser.texts("[data-image=Normal] .preserved")).containsExactly("preserved");
    assertThat(browser.texts("[data-image=Depth] td"))
        .contains("depth test stencil write DEPTH_READ_ONLY_STENCIL_ATTACHMENT")
        .endsWith("STORE stencil DONT_CARE DEPTH_STENCIL_READ_ONLY");
  }

  @Test
  void everyDependencyIsAnArrowBetweenItsColumnsWithItsMasksAndReason() throws IOException {
    open("demo.Large");
    JsonArray dependencies =
        JsonParser.parseString(Files.readString(folder.resolve("demo.Large.json")))
            .getAsJsonObject()
            .getAsJsonArray("dependencies");
    assertThat(browser.texts(".arrow")).hasSize(dependencies.size()).hasSizeGreaterThan(10);
    for (int i = 0; i < dependencies.size(); i++) {
      JsonObject dependency = dependencies.get(i).getAsJsonObject();
      String arrow = ".arrow[href=\"#dependency-" + i + "\"]";
      String ends =
          """
          ['left', 'right'].map(end => all('.grid thead th').slice(1).findIndex(column =>
              all('%s')[0].getBoundingClientRect()[end] < column.getBoundingClientRect().right))
          """;
      assertThat(browser.strings(ends.formatted(arrow)))
          .containsExactly(column(dependency.get("src"), 0), column(dependency.get("dst"), 9));
      // The mouse reaches it, so no other arrow lies on top.
      browser.pointAt(arrow);
      assertThat(browser.texts("#selection .number")).containsExactly(Integer.toString(i));
      assertThat(browser.texts("#selection .masks code").stream().map(bit -> bit + "_BIT"))
          .containsExactlyElementsOf(
              Stream.of("src_stage", "src_access", "dst_stage", "dst_access")
                  .flatMap(key -> dependency.getAsJsonArray(key).asList().stream())
                  .map(JsonElement::getAsString)
                  .toList());
      assertThat(String.join("; ", browser.texts("#selection p")))
          .isEqualTo(dependency.get("reason").getAsString());
    }
  }

  private static String column(JsonElement end, int external) {
    return Integer.toString(end.getAsString().equals("EXTERNAL") ? external : end.getAsInt() + 1);
  }

  @Test
  void pointingAtAnArrowMarksTheUsesThatItOrders() {
    open("demo.Deferred");
    browser.pointAt(".arrow[aria-label='Glass → Tonemap']");
    assertThat(browser.texts("td.selected b")).containsExactly("colour 0", "input 0");
    assertThat(browser.texts("tr:has(td.selected) th b")).containsExactly("Hdr");
  }

  @Test
  void bytesFollowTheResolution() {
    open("demo.Deferred");
    // 4 bytes a pixel are stored, of 4 + 4 + 8 + 8 + 4.
    assertThat(browser.texts("#saving"))
        .containsExactly("8.3 MB: 85% less than storing everything");
    browser.enter("preset", "3840×2160");
    assertThat(browser.texts(".bar"))
        .startsWith("Render pass 33.2 MB")
        .endsWith("Storing everything 232.2 MB");
    browser.enter("width", "10");
    browser.enter("height", "2");
    assertThat(browser.texts(".figures tbody tr"))
        .contains("Screen 0 B 80 B 0 B", "Normal 0 B 0 B 160 B");
    assertThat(browser.eval("all('#preset')[0].value").getAsString()).isEqualTo("Other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-5", "1.5", "1e99"})
  void impossibleSizeGivesAdviceAndNoFigure(String width) {
    open("demo.Shadow");
    browser.enter("width", width);
    assertThat(browser.texts("#saving"))
        .containsExactly("Give a width and height from 1 to 65536.");
    assertThat(browser.texts("[data-bytes]")).containsOnly("–");
  }

  @Test
  void bytesCountSamplesViewsAspectsAndLoads() {
    open("demo.Stereo");
    browser.enter("samples", "8");
    assertThat(rowsOfOnePixel()).containsExactly("Raw 0 B 0 B 64 B", "Eyes 0 B 8 B 0 B");
    assertThat(browser.texts(".bar"))
        .containsExactly("Render pass 8 B", "Dynamic rendering 8 B", "Storing everything 72 B");
    open("demo.Overlay");
    assertThat(rowsOfOnePixel()).containsExactly("Eyes 8 B 8 B 0 B");
    assertThat(browser.texts("#saving")).containsExactly("16 B: the same as storing everything");
    open("demo.Large");
    assertThat(rowsOfOnePixel()).contains("Depth 0 B 12 B 4 B");
  }

  @Test
  void imageThatCrossesScopesIsCountedAtEachOne() {
    String pass =
        """
        @RenderPass interface Split {
          @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED) interface Colour {}
          @Attachment(format = D16_UNORM) interface World {}
          @Attachment(format = D16_UNORM) interface Weapon {}
          @Subpass(color = Colour.class, depth = World.class) interface Far {}
          @Subpass(color = Colour.class, depth = Weapon.class) interface Near {}
        }
        """;
    Passes.reportingTo(folder)
        .options("-proc:only")
        .compile(Passes.in("more", pass))
        .assertSucceeded();
    open("more.Split");
    rowsOfOnePixel();
    // A scope has one depth image, so Colour is stored, loaded and stored again.
    assertThat(browser.texts(".bar"))
        .containsExactly("Render pass 4 B", "Dynamic rendering 12 B", "Storing everything 8 B");
  }

  private static List<String> rowsOfOnePixel() {
    browser.enter("width", "1");
    browser.enter("height", "1");
    return browser.texts(".figures tbody tr");
  }

  @Test
  void scheduleListsTheCommandsOrSaysWhyThereAreNone() {
    open("demo.Shadow");
    assertThat(browser.texts(".steps tbody th"))
        .containsExactly(
            "Barrier on Map UNDEFINED → DEPTH_STENCIL_ATTACHMENT",
            "Begin rendering",
            "Draw Cast",
            "End rendering",
            "Barrier on Map DEPTH_STENCIL_ATTACHMENT → DEPTH_STENCIL_READ_ONLY");
    assertThat(browser.texts(".targets"))
        .containsExactly("depth Map CLEAR STORE DEPTH_STENCIL_ATTACHMENT");
    open("demo.Deferred");
    assertThat(browser.texts(".draw")).containsExactly("Geometry", "Lighting", "Glass", "Tonemap");
    assertThat(browser.texts(".refused"))
        .containsExactly("Not possible: Lighting reads input attachments.");
  }

  @Test
  void handBackIsShownAtBothEnds() {
    open("demo.Stereo");
    assertThat(browser.texts("#hand-back tbody tr"))
        .singleElement()
        .asString()
        .startsWith("Eyes")
        .contains("Each begin waits");
    open("demo.Overlay");
    assertThat(browser.texts("#hand-back tbody tr"))
        .singleElement()
        .asString()
        .contains("TRANSFER", "Stereo waits for this use");
    open("demo.Shadow");
    assertThat(browser.texts("#hand-back")).isEmpty();
  }

  @Test
  void warningsComeFirst() {
    open("demo.Large");
    assertThat(browser.texts("section:first-child .warning"))
        .singleElement()
        .asString()
        .startsWith("WrittenNeverRead")
        .contains("ObjectId");
  }

  @Test
  void frameFollowsEachImageAndAddsPassesOfDifferentSizes() {
    open("demo.Day");
    assertThat(browser.texts(".grid tbody tr"))
        .contains(
            "Shadow.Map D16_UNORM written STORE then SAMPLED sampled sampled",
            "Stereo.Eyes R8G8B8A8_UNORM written STORE then ATTACHMENT written LOAD STORE then TRANSFER_SOURCE");
    rowsOfOnePixel();
    browser.enter("width-0", "10");
    browser.enter("height-0", "10");
    // 2 bytes for each of the shadow map's 100 pixels, then 4, 8 and 16.
    assertThat(browser.texts(".bar")).startsWith("Render passes 228 B");
    browser.follow(".grid thead th:last-child a");
    assertThat(browser.texts("h1")).containsExactly("Overlay");
  }

  @Test
  void namesAndMarkupStayText() throws IOException {
    Path odd = scratch.resolve("odd");
    String pass = Passes.named("A$B").replace("Map", "色").replace("Cast", "script");
    Passes.reportingTo(odd)
        .options("-proc:only")
        .compile(Passes.in("demo", pass))
        .assertSucceeded();
    String markup = "<img src=x>&amp;\"</script>";
    Path json = odd.resolve("demo.Day.json");
    Files.copy(folder.resolve("demo.Day.html"), odd.resolve("demo.Day.html"));
    Files.writeString(
        json,
        Files.readString(folder.resolve("demo.Day.json"))
            .replace("\"demo.Shadow\"", new Gson().toJson(markup)));
    Passes.reportingTo(odd)
        .options("-proc:only")
        .compile(Passes.in("other", Passes.SHADOW))
        .assertSucceeded();
    browser.open(odd.resolve("index.html"), 1280, "light");
    assertThat(browser.texts("#frame td:last-child")).singleElement().asString().startsWith(markup);
    browser.follow("#pass a");
    assertThat(browser.texts("h1, .grid th b")).contains("A$B", "色", "script");
    browser.follow("nav a");
    assertThat(browser.texts("h1")).containsExactly("All passes");
  }
}
