package dev.passwright.integration.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plugin beside tools that reach into javac. They need its insides opened, so each test starts
 * a javac of its own. The build copies their jars to {@code target/neighbours}.
 */
class NeighboursTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(?m)^(?:Renderer\\.java:(\\d+): )?(?:error|warning|Note): \\[?(\\w+)");

  @TempDir Path folder;

  @Test
  void errorProneAndThePluginEachReportTheirOwn() throws Exception {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-XDcompilePolicy=simple",
                "-XDaddTypeAnnotationsToSymbol=true",
                "--should-stop=ifError=FLOW",
                "-Xplugin:ErrorProne -XepDisableAllChecks -Xep:CheckReturnValue:ERROR"));
    for (String inside :
        List.of(
            "api",
            "code",
            "comp",
            "file",
            "main",
            "model",
            "parser",
            "processing",
            "tree",
            "util")) {
      options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + inside + "=ALL-UNNAMED");
    }
    check(
        List.of("error_prone_core-with-dependencies.jar", "dataflow-errorprone.jar"),
        options,
        """
        void right(SceneRecorder recorder) {
          var drawing = recorder.begin(targets).bind(gbuffer);
          drawing.draw(3);
          drawing.nextLighting().end();
        }
        void twice(InLighting s) { s.end(); s.end(); } // StaleState
        @SuppressWarnings("passwright")
        void dropsResults(SceneRecorder recorder, InGeometry geometry, GameRecorder.BeforeScene frame) {
          recorder.begin(targets); // CheckReturnValue
          geometry.nextLighting(); // CheckReturnValue
          game.begin(); // CheckReturnValue
          frame.recordScene(targets, first -> first.nextLighting().end()); // CheckReturnValue
          OverlayRenderPass.on(null).screenFormat(0); // CheckReturnValue
        }
        """);
  }

  @Test
  void codeThatLombokRewroteIsFollowed() throws Exception {
    check(
        List.of("lombok.jar"),
        List.of(),
        """
        @lombok.Value static class Holder { InLighting lighting; }
        @lombok.Getter(lazy = true) private final Ended lazy = advance(null).end();
        @lombok.SneakyThrows @lombok.Synchronized
        void right(@lombok.NonNull SceneRecorder recorder) {
          @lombok.Cleanup("end") InLighting lighting = recorder.begin(targets).nextLighting();
          load();
          lighting.bind(light).draw(3);
        }
        void held(SceneRecorder recorder) {
          new Holder(recorder.begin(targets).nextLighting()).getLighting().end();
        }
        void stale(SceneRecorder recorder) {
          lombok.val geometry = recorder.begin(targets);
          geometry.nextLighting().end();
          geometry.bind(gbuffer); // StaleState
        }
        @lombok.SneakyThrows
        void open(SceneRecorder recorder) {
          recorder.begin(targets); // NotEnded
        }
        """);
  }

  /** As {@link Cases#members}, with the neighbour first on the processor path. */
  private void check(List<String> jars, List<String> options, String members)
      throws IOException, InterruptedException {
    String source = Cases.source(members);
    Files.writeString(folder.resolve("Renderer.java"), source);
    Stream<String> neighbour =
        jars.stream().map(jar -> Path.of("target/neighbours", jar).toAbsolutePath().toString());
    Stream<String> ours =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(CLASS_PATH)
            .map(entry -> Path.of(entry).toAbsolutePath().toString());
    String path = String.join(File.pathSeparator, Stream.concat(neighbour, ours).toList());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(
        List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Duser.language=en"));
    command.addAll(options);
    command.addAll(List.of("-cp", path, "-processorpath", path, "-d", "classes", "Renderer.java"));
    Path log = folder.resolve("javac.log");

    new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();

    String output = Files.readString(log);
    assertEquals(
        Cases.marked(source),
        DIAGNOSTIC
            .matcher(output)
            .results()
            .map(d -> d.group(1) + " " + d.group(2))
            .sorted()
            .toList(),
        output);
  }
}
