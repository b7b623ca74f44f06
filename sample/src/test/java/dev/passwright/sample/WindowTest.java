package dev.passwright.sample;

import static dev.passwright.sample.Run.LAVAPIPE;
import static dev.passwright.sample.Run.SWIFTSHADER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the window as a person would, and compares what it shows with the command's pictures. */
final class WindowTest {
  private static final String SIZE = "160x90";

  @TempDir Path folder;
  private Desktop desktop;
  private Process sample;
  private String device;
  private String window;

  @BeforeEach
  void createDesktop() {
    desktop = new Desktop(folder);
  }

  @AfterEach
  void closeDesktop() {
    desktop.close();
  }

  @Test
  void windowSurvivesResizingSwitchingAndMinimising() throws Exception {
    openWindow(SWIFTSHADER, "--scene triangle --backend render-pass");
    awaitTitle("triangle, render-pass, " + SIZE + ", [0-9.]+ ms");
    awaitPicture("--scene triangle");

    // A new scene starts at its first moment, where the pause holds it.
    desktop.act("key space 2");
    awaitTitle("deferred, render-pass");
    resizeFiftyTimes();
    awaitPicture("--scene deferred");

    desktop.act("key b");
    awaitTitle("deferred, dynamic");
    desktop.act("key g");
    awaitPicture("--scene deferred --gbuffer");

    desktop.act("windowminimize " + window);
    awaitTitle("minimised");
    desktop.act("windowactivate " + window);
    awaitTitle("deferred, dynamic");

    desktop.act("key 7");
    awaitPicture("--scene outline");
    Picture queenChosen = desktop.screenshot(160, 90);
    desktop.act("mousemove 97 28");
    awaitPicture("--scene outline --pick 97,28");

    Picture still = desktop.screenshot(160, 90);
    assertThat(still.differences(queenChosen, 0)).isPositive();
    desktop.act("mousemove 5 5 mousedown 1 mousemove 60 5");
    await("the camera to orbit", () -> desktop.screenshot(160, 90).differences(still, 8) > 2000);
    desktop.act("mouseup 1 key Escape");
    assertCleanExit();
  }

  /** Lavapipe calls a swapchain of the wrong size suboptimal; SwiftShader, out of date. */
  @Test
  void switchedOrRefusedBackEndLeavesTheSceneRunning() throws Exception {
    openWindow(LAVAPIPE, "--scene deferred --backend render-pass");
    awaitTitle("deferred, render-pass");
    desktop.act("key b");
    if (Run.lavapipeHasLocalRead()) {
      awaitTitle("deferred, dynamic");
    } else {
      await("the refusal", () -> log().contains("Refused:"));
      assertThat(log()).contains("local");
    }

    desktop.act("key space 4");
    awaitTitle("shadows");
    desktop.act("key 1");
    awaitTitle("triangle");
    resizeFiftyTimes();
    awaitPicture("--scene triangle");
    desktop.act("key Escape");
    assertCleanExit();
  }

  /** Anti-aliasing stays off for the pictures, as it moves each frame by a part of a pixel. */
  @Test
  void keysSwitchTheEffectsOfTheLake() throws Exception {
    openWindow(LAVAPIPE, "--scene triangle --backend render-pass --without bloom");
    awaitTitle("triangle, .* ms$");
    desktop.act("key space 8");
    awaitTitle("lake, render-pass, .* without bloom$");
    desktop.act("key l t s u");
    awaitTitle("without shadows,sunbeams,taa$");
    awaitPicture("--scene lake --without shadows,sunbeams,taa");

    desktop.act("key b s u c r l m");
    awaitTitle("lake, dynamic, .* without culling,reflections,taa,bloom,tonemap$");
    awaitPicture("--scene lake --without reflections,taa,bloom,tonemap");

    desktop.act("key c r t l m windowsize " + window + " 97 61");
    awaitTitle("97x61, [0-9.]+ ms$");
    desktop.act("key Escape");
    assertCleanExit();
  }

  @Test
  void windowClosesAfterItsFrames() throws Exception {
    desktop.open();
    sample =
        desktop.start(
            Run.process("--window --scene triangle --frames 5 --size " + SIZE),
            folder.resolve("log"));
    assertCleanExit();
  }

  @Test
  void missingDisplayGetsOneLine() throws Exception {
    Process process = Run.process("--window").start();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    new Run(process.waitFor(), "", err).assertRefused(1, "Cannot open a display", "DISPLAY");
  }

  private void openWindow(String onDevice, String options) throws Exception {
    device = onDevice;
    desktop.open();
    String words = "--window --size " + SIZE + " --device " + device + " " + options;
    sample = desktop.start(Run.process(words), folder.resolve("log"));
    await("the window", () -> desktop.ask("getactivewindow getwindowname").contains("Passwright"));
    window = desktop.ask("getactivewindow");
  }

  /** Some sizes are waited for, and the others land in the middle of a frame or of a rebuild. */
  private void resizeFiftyTimes() throws Exception {
    for (int i = 1; i <= 50; i++) {
      int width = 1 + 37 * i % 200;
      int height = 1 + 53 * i % 120;
      desktop.act("windowsize " + window + " " + width + " " + height + " sleep 0.03");
      if (i % 10 == 0) {
        awaitTitle(", " + width + "x" + height + ",");
      }
    }
    desktop.act("windowsize " + window + " " + SIZE.replace('x', ' '));
    awaitTitle(SIZE);
  }

  private void awaitTitle(String pattern) throws Exception {
    await(
        "the title " + pattern,
        () -> desktop.ask("getwindowname " + window).matches("Passwright.*" + pattern + ".*"));
  }

  private void awaitPicture(String options) throws Exception {
    Picture expected =
        Run.render(
            options + " --size " + SIZE + " --device " + device, folder.resolve("expected.png"));
    await(
        "the picture of " + options,
        () ->
            desktop.screenshot(expected.width(), expected.height()).differences(expected, 0) == 0);
  }

  private void await(String what, Callable<Boolean> condition) throws Exception {
    Desktop.await(
        what,
        () -> {
          assertThat(sample.isAlive()).as(log()).isTrue();
          return condition.call();
        });
  }

  private void assertCleanExit() throws Exception {
    Desktop.await("the exit", () -> !sample.isAlive());
    // Anything else would be a report of leaked memory, or the layer's.
    assertThat(log().lines()).allMatch(line -> line.matches("[A-Z][a-z ]+: .*"));
    new Run(sample.exitValue(), log(), "").assertClean();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }
}
