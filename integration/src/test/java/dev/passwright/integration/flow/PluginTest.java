package dev.passwright.integration.flow;

import static dev.passwright.integration.flow.Cases.body;
import static dev.passwright.integration.flow.Cases.members;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.passwright.integration.support.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the plugin runs, how it is turned off, and that it breaks no build by itself. */
class PluginTest {
  private static final String ENDS_TWICE =
      Cases.source("void twice(InLighting state) { state.end(); state.end(); } // StaleState\n");

  private static final String PASS =
      """
      package library;
      import dev.passwright.annotations.*;
      @RenderPass
      public interface Sky {
        @Attachment(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED) interface Color {}
        @Subpass(color = Color.class) interface Draw {}
      }
      """;

  private static final String FRAME =
      """
      package library;
      @dev.passwright.annotations.Frame(Sky.class)
      public interface Day {}
      """;

  private static final String USER =
      """
      import library.*;
      class User {
        void pass(SkyRecorder recorder, SkyTargets targets) {
          var state = recorder.begin(targets);
          state.end();
          state.end(); // StaleState
          recorder.begin(targets);
          recorder.begin(targets); // AlreadyBegun
          recorder.reset();
          recorder.begin(targets); // NotEnded
        }
        void frame(DayRecorder recorder, SkyTargets targets) {
          var state = recorder.begin();
          state.recordSky(targets, first -> first.end());
          state.recordSky(targets, first -> first.end()); // StaleState
          recorder.begin();
          recorder.begin(); // AlreadyBegun
          recorder.reset();
          recorder.begin(); // NotEnded
        }
      }
      """;

  @Test
  void passAndFrameGeneratedInTheSameCompilationAreFollowed() {
    assertEquals(Cases.marked(USER), Cases.found(new Javac().compile(USER, PASS, FRAME)));
  }

  @Test
  void passAndFrameReadFromAJarAreFollowedWithOrWithoutProcessors(@TempDir Path folder) {
    Path classes = new Javac().compile(PASS, FRAME).assertSucceeded().output();
    Path jar = folder.resolve("sky.jar");
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertEquals(
        0, tool.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."));

    Cases.check(new Javac().library(jar), USER);
    Cases.check(new Javac().library(jar).options("-proc:none"), USER);
  }

  @Test
  void eachTopLevelClassOfAFileIsChecked() {
    Cases.check(
        new Javac(),
        Cases.source("")
            + """
            class Early extends Late { void run(InLighting s) { s.end(); s.end(); } } // StaleState
            class Late { void walk(InLighting s) { s.end(); s.end(); } } // StaleState
            """);
  }

  @Test
  void methodsWithTheSameNamesOnOtherTypesAreNoSteps() {
    members(
        """
        interface Timer { Timer begin(); Timer nextLap(); void end(); }
        void time(Timer timer) {
          var running = timer.begin();
          running.nextLap();
          running.end();
          running.end();
          timer.begin();
        }
        """);
  }

  @Test
  void suppressionCoversItsDeclarationAlone() {
    members(
        """
        @SuppressWarnings("passwright")
        class Quiet { void run(InLighting s) { s.end(); s.end(); } }
        @SuppressWarnings({"unused", "passwright"})
        void quiet(SceneRecorder recorder) { recorder.begin(targets); }
        @SuppressWarnings("unused")
        void loud(InLighting s) {
          s.end();
          @SuppressWarnings("passwright") var quiet = s.end();
          s.end(); // StaleState
        }
        """);
  }

  @Test
  void suppressionOfOneTagLeavesTheOthers() {
    members(
        """
        @SuppressWarnings("passwright:NotEnded")
        void run(SceneRecorder recorder, InLighting s) {
          s.end();
          s.end(); // StaleState
          recorder.begin(targets);
        }
        """);
  }

  @Test
  void optionTurnsItOffForOneCompilation() {
    Javac.Result off = new Javac().options("-Apasswright.flow=off").compile(ENDS_TWICE);
    assertEquals(List.of(), off.diagnostics());

    Cases.check(new Javac(), ENDS_TWICE);
    Cases.check(new Javac().options("-Apasswright.flow=on"), ENDS_TWICE);
  }

  @Test
  void optionsAreNoWarningWhereNoPassIsDeclared(@TempDir Path folder) {
    Javac javac =
        new Javac()
            .options("-Xlint:processing", "-Apasswright.flow=off", "-Apasswright.report=" + folder);
    assertEquals(List.of(), javac.compile("class Plain {}").diagnostics());
    assertEquals(List.of(), javac.compile("@Deprecated class Plain {}").diagnostics());
  }

  @Test
  void pluginArgumentTurnsItOffWhereNoProcessorRuns() {
    Javac javac = new Javac().options("-proc:none", "-Xplugin:Passwright off");
    assertEquals(List.of(), javac.compile(ENDS_TWICE).diagnostics());
  }

  @Test
  void unknownOptionValueIsRefused() {
    assertEquals(
        List.of("[BadOption] -Apasswright.flow is \"no\". Use on or off."),
        new Javac().options("-Apasswright.flow=no").compile(Cases.source("")).errors());
  }

  @Test
  void brokenCodeGetsNoErrorButJavacsOwn() {
    for (String broken :
        List.of(
            "missing(state); state.end();",
            "Missing other = state; state.end();",
            "state.bind(gbuffer, 1).end();",
            "state.end(",
            "if (a) break; state.end();",
            "while (a) continue nowhere; state.end();",
            "yield state; state.end();",
            "int unset; state.lineWidth(unset).end();",
            "var state = state.end();",
            "var function = () -> state.end();",
            "try { load(); } catch (Missing | IOException e) {} state.end();",
            "switch (quality) { case NONE -> state.end(); }",
            "n++ ++; 1 = n; state.end();",
            "new Missing() { void run() { state.end(); } };")) {
      String source =
          Cases.source(
              Cases.method("var state = recorder.begin(targets).nextLighting();" + broken));
      // With no processor running, javac goes on to analyse what it could not resolve.
      Javac.Result on = new Javac().options("-proc:none").compile(source);
      Javac.Result off =
          new Javac().options("-proc:none", "-Xplugin:Passwright off").compile(source);

      assertFalse(on.succeeded(), broken);
      assertEquals(Cases.found(off), Cases.found(on), broken);
    }
  }

  @Test
  void brokenMethodDoesNotHideItsNeighbour() {
    members(
        """
        void broken(InGeometry s) { missing(s.nextLighting()); } // cant.resolve
        void twice(InLighting s) { s.end(); s.end(); } // StaleState
        """);
  }

  @Test
  void conditionsThatMakeNoDifferenceDoNotHideAFinding() {
    body(
        "var state = recorder.begin(targets).nextLighting();"
            + repeat(100, "boolean c# = enabled(); if (c#) state.lineWidth(#); else work();")
            + "state.end(); state.end(); // StaleState\n");
  }

  /** Without a bound on the work, this body takes minutes. */
  @Test
  void bodyWithTooManyPathsToFollowStillCompiles() {
    body(
        "var state = recorder.begin(targets).nextLighting();"
            + repeat(40, "InLighting s# = null; boolean c# = n > #; if (c#) s# = state;")
            + repeat(12, "while (enabled()) try { work(); ")
            + repeat(40, "if (s# != null && c#) s#.lineWidth(1);")
            + repeat(12, "} finally { work(); }")
            + "state.end();");
  }

  /** On Java 17 this is one more kind of broken code. */
  @Test
  void syntaxOfJava25IsFollowedWhereJavacKnowsIt() {
    String source =
        Cases.source(
            """
            sealed interface Item permits Mesh, Pair {}
            record Mesh(int size) implements Item {}
            record Pair(Item left, Item right) implements Item {}
            void right(SceneRecorder recorder, Item item) {
              var geometry = recorder.begin(targets);
              var lighting = switch (item) {
                case Mesh(int size) when size > 0 -> geometry.bind(gbuffer).draw(size).nextLighting();
                case Mesh _, Pair(Mesh _, _) -> geometry.nextLighting();
                case null, default -> advance(geometry);
              };
              for (var _ : meshes) lighting.lineWidth(1);
              var _ = lighting.end();
            }
            void exhaustive(SceneRecorder recorder, Item item) {
              var lighting = recorder.begin(targets).nextLighting();
              switch (item) {
                case Mesh _ -> lighting.end();
                case Pair(var left, _) -> lighting.end();
              }
            }
            void wrong(InLighting lighting, Item item) {
              switch (item) {
                case Mesh(int size) when lighting.end() == null -> work();
                default -> lighting.end(); // StaleState
              }
            }
            void unnamed(SceneRecorder recorder) {
              recorder.record(targets, _ -> null); // NotEnded
              var _ = recorder.begin(targets); // NotEnded
            }
            static class Early {
              Early(InLighting lighting) {
                lighting.end();
                super();
                lighting.end(); // StaleState
              }
            }
            """);
    checkOnJava25(source);
  }

  @Test
  void compactSourceFileIsFollowedWhereJavacKnowsIt() {
    checkOnJava25(
        """
        import module java.base;
        void main() {}
        void twice(dev.passwright.integration.flow.SceneRecorder.InLighting state) {
          state.end();
          state.end(); // StaleState
        }
        """);
  }

  private static void checkOnJava25(String source) {
    if (Runtime.version().feature() >= 25) {
      Cases.check(new Javac(), source);
    } else {
      Javac.Result result = new Javac().compile(source);
      assertFalse(result.succeeded());
      assertTrue(
          result.diagnostics().stream().noneMatch(d -> d.getCode().endsWith("proc.messager")));
    }
  }

  private static String repeat(int times, String code) {
    return IntStream.range(0, times)
        .mapToObj(i -> code.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }
}
