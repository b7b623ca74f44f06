package dev.passwright.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;

/** An X server of the test's own, with a window manager, because only that can minimise. */
final class Desktop implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  /** No frames and no grabs of the mouse or keys, and windows stay in the top left corner. */
  private static final String OPENBOX =
      """
      <openbox_config xmlns="http://openbox.org/3.4/rc">
        <theme><keepBorder>no</keepBorder><animateIconify>no</animateIconify></theme>
        <mouse/><keyboard/>
        <applications><application class="*">
          <decor>no</decor><position force="yes"><x>0</x><y>0</y></position>
        </application></applications>
      </openbox_config>
      """;

  private final Path folder;
  private final Deque<Process> started = new ArrayDeque<>();
  private String display = "";

  Desktop(Path folder) {
    this.folder = folder;
  }

  void open() throws Exception {
    ProcessBuilder server =
        new ProcessBuilder(
            "Xvfb -displayfd 1 -screen 0 640x480x24 -nolisten tcp -nocursor -noreset -fbdir ."
                .split(" "));
    started.push(
        server.directory(folder.toFile()).redirectError(folder.resolve("x.log").toFile()).start());
    String number = started.element().inputReader().readLine();
    assertThat(number).as(Files.readString(folder.resolve("x.log"))).isNotNull();
    display = ":" + number;

    Files.writeString(folder.resolve("rc.xml"), OPENBOX);
    ProcessBuilder manager =
        new ProcessBuilder(
            "openbox", "--sm-disable", "--config-file", "rc.xml", "--startup", "touch ready");
    // Openbox works in its home folder.
    manager.environment().put("HOME", folder.toString());
    manager.environment().put("XDG_CACHE_HOME", folder.toString());
    start(manager, folder.resolve("openbox.log"));
    await("the window manager", () -> Files.exists(folder.resolve("ready")));
  }

  /** Starts a program on this display. All that it prints goes to {@code log}. */
  Process start(ProcessBuilder program, Path log) throws IOException {
    program.environment().put("DISPLAY", display);
    program.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    started.push(program.start());
    return started.element();
  }

  /** Has {@code xdotool} press keys, move the mouse or change a window. */
  void act(String words) throws IOException, InterruptedException {
    Process tool = xdotool(words).redirectErrorStream(true).start();
    String said = new String(tool.getInputStream().readAllBytes(), UTF_8);
    assertThat(tool.waitFor()).as("xdotool %s: %s", words, said).isZero();
  }

  /** What {@code xdotool} prints, which is nothing if it finds no such window. */
  String ask(String words) throws IOException {
    Process tool = xdotool(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new String(tool.getInputStream().readAllBytes(), UTF_8).strip();
  }

  private ProcessBuilder xdotool(String words) {
    ProcessBuilder tool = new ProcessBuilder(("xdotool " + words).split(" "));
    tool.environment().put("DISPLAY", display);
    return tool;
  }

  /** The top left corner of the screen, which the server keeps in a file in XWD format. */
  Picture screenshot(int width, int height) throws IOException {
    ByteBuffer xwd = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
    int headerBytes = xwd.getInt(0);
    int rowBytes = xwd.getInt(48);
    int paletteBytes = 12 * xwd.getInt(76);
    xwd.order(xwd.getInt(28) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, xwd.getInt(headerBytes + paletteBytes + y * rowBytes + 4 * x));
      }
    }
    return new Picture(image);
  }

  /** Gives up only when something hangs: how long it takes is not under test. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.destroy();
      process.onExit().join();
    }
  }
}
