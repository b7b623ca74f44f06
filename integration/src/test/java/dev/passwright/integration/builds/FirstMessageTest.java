package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * When a build fails, javac's first message names the cause, whatever uses the generated classes.
 */
class FirstMessageTest {
  private static final String RENDERER =
      """
      import demo.SeaRenderPass;
      import demo.SkyRecorder.InDraw;
      import demo.*;
      class Renderer {
        SeaRenderPass sea;
        SkyTargets.Builder targets;
        AllRecorder frame;
        java.util.List<demo.SkyRenderPass> passes;

        SkyRecorder.Ended draw(InDraw state) {
          return state.end();
        }
      }
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project =
        new Project(folder)
            .add("demo.Sky", Project.pass("Sky"))
            .add("demo.Sea", Project.pass("Sea"))
            .add("demo.All", "@Frame({Sky.class, Sea.class}) public interface All {}")
            .add("app.Renderer", RENDERER);
  }

  @Test
  void refusedPassIsTheOnlyErrorAndLeavesNoClassBehind() throws IOException {
    project.sources.edit("demo/Sky.java", text -> text.replace("color =", "depth ="));

    String output = project.compile(Compiler.JAVAC).failure();

    assertThat(output.lines().findFirst().orElseThrow())
        .containsPattern("Sky.java:\\d+: error: \\[");
    assertThat(output).doesNotContain("Renderer.java");
    assertThat(project.generated.readAll(".java").keySet()).allMatch(name -> name.contains("Sea"));

    project.sources.edit("demo/Sky.java", text -> text.replace("depth =", "color ="));
    project.compile(Compiler.JAVAC).success();
  }

  @Test
  void refusedFrameIsTheOnlyErrorAndLeavesNoClassBehind() throws IOException {
    project
        .add(
            "demo.Game",
            """
            @Frame public interface Game {
              @FrameImage(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED) interface Screen {}
              @Subpass(depth = Screen.class) interface Draw {}
            }
            """)
        .add(
            "app.Player",
            """
            import demo.GameRecorder.BeforeDraw;
            import demo.*;
            class Player {
              GameFrame frame;
              GameTargets.Builder targets;
              GameRecorder.AtEnd draw(BeforeDraw state) {
                return state.recordDraw((GameRecorder.InDraw commands) -> {});
              }
            }
            """);

    String output = project.compile(Compiler.JAVAC).failure();

    assertThat(output.lines().findFirst().orElseThrow())
        .containsPattern("Game.java:\\d+: error: \\[");
    assertThat(output).doesNotContain("Player.java");
    assertThat(project.generated.readAll(".java").keySet())
        .noneMatch(name -> name.contains("Game"));

    project.sources.edit("demo/Game.java", text -> text.replace("depth =", "color ="));
    project.compile(Compiler.JAVAC).success();
  }

  @Test
  void warningUnderWerrorComesAlone() throws IOException {
    project.sources.edit("demo/Sky.java", text -> text.replace(", after = Use.SAMPLED", ""));

    assertThat(project.compile(Compiler.JAVAC).failure())
        .containsPattern("^.*Sky.java:\\d+: warning: \\[")
        .doesNotContain("Renderer.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "11"})
  void releaseThatIsTooOldIsNamed(String release) throws IOException {
    String output =
        project.compile(Compiler.JAVAC, "--release", release, "-Xlint:-options").failure();

    assertThat(output.lines().findFirst().orElseThrow())
        .contains("[BadBuild] Passwright needs Java 17", "for Java " + release + ".");
    assertThat(output).contains("--release", "1 error");
  }
}
