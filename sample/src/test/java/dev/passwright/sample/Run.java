package dev.passwright.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one run of the command gave. */
record Run(int status, String out, String err) {
  static final String SWIFTSHADER = "SwiftShader";
  static final String LAVAPIPE = "llvmpipe";

  /** Debian 12's does not, so it refuses dynamic rendering for a pass with inputs. */
  static boolean lavapipeHasLocalRead() {
    try (HeadlessDevice lavapipe = HeadlessDevice.builder().deviceName(LAVAPIPE).create()) {
      return lavapipe.device().has(Feature.DYNAMIC_RENDERING_LOCAL_READ);
    }
  }

  /** Runs in this JVM. {@code words} are split at spaces; each of {@code more} is one argument. */
  static Run of(String words, Object... more) {
    return of(Catalogue.SCENES, words, more);
  }

  static Run of(List<Catalogue.Entry> scenes, String words, Object... more) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    Main main =
        new Main(scenes, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    Stream<String> arguments =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(String::valueOf));
    int status = main.run(arguments.toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Renders to {@code file}, and fails on any validation message. */
  static Picture render(String words, Path file) throws IOException {
    of(words, "--output", file).assertClean();
    return Picture.read(file);
  }

  /** A JVM of its own, which sees no display and lists leaked native memory when it exits. */
  static ProcessBuilder process(String words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-Dorg.lwjgl.util.DebugAllocator=true");
    command.add("-Dorg.lwjgl.util.DebugAllocator.fast=true");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words.split(" ")));
    ProcessBuilder process = new ProcessBuilder(command);
    List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "JAVA_TOOL_OPTIONS")
        .forEach(process.environment()::remove);
    return process;
  }

  void assertClean() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    assertThat(out).contains("Validation: no errors or warnings");
  }

  /** One line and a failure. */
  void assertRefused(int expectedStatus, String... parts) {
    assertThat(err).hasLineCount(1).contains(parts).doesNotContain("Exception");
    assertThat(status).isEqualTo(expectedStatus);
    assertThat(out).doesNotContain("Picture:");
  }
}
