package dev.passwright.integration.builds;

import static dev.passwright.integration.builds.Shell.quote;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Projects made from docs/guide/getting-started.md, on the installed jars. */
@ExtendWith(Installation.Shared.class)
class GettingStartedTest {
  private static final String NATIVES = System.getProperty("lwjgl.natives", "natives-linux");

  private static final String MISUSE =
      """
      package demo;

      class Misuse {
        void stale(TriangleRecorder recorder, TriangleTargets targets) {
          var paint = recorder.begin(targets);
          paint.end();
          paint.clearPicture(0, 0, 0, 1);
        }
      }
      """;

  private Installation installation;
  private Folder project;

  @BeforeEach
  void saveTheProgram(Installation installation, @TempDir Path folder) throws IOException {
    this.installation = installation;
    project = Page.section("The program").saveFilesIn(new Folder(folder).folder("my project"));
  }

  @Test
  void mavenRendersThePictureAndRejectsAStaleState() throws Exception {
    save("Maven", "pom.xml");
    run("Maven").success();
    Page.assertTriangleIn(project);
    assertThat(project.resolve("target/passes/demo.Triangle.json")).exists();
    String generated = "target/generated-sources/annotations/demo/TriangleRenderPass.java";
    String before = project.read(generated);

    project.write("src/main/java/demo/Misuse.java", MISUSE);
    project.edit("src/main/java/demo/Triangle.java", pass -> pass.replace("0.2", "0.75"));
    project.edit("src/main/java/demo/Main.java", main -> main.replace(".end()", ""));
    assertThat(run("Maven").failure())
        .containsPattern("Misuse.java.*\\[StaleState]")
        .containsPattern("Main.java.*\\[NotEnded]");
    assertThat(project.read(generated)).contains("0.75").isEqualTo(before.replace("0.2", "0.75"));
  }

  @Test
  @Tag(Gradle.TAG)
  void gradleRendersThePictureOnTheUsersOlderLwjgl(@TempDir Path home) throws Exception {
    save("Gradle", "build.gradle");
    String oldest = LwjglVersionTest.oldest();
    project.edit(
        "build.gradle",
        text ->
            text.replaceAll("(def lwjgl = ).*", "$1'" + oldest + "'")
                + "render.doFirst { println classpath*.name }\n");
    String output;
    try (Gradle gradle = new Gradle(home, installation.repository(), Installation.DOWNLOADS)) {
      output = gradle.run(project, Page.section("Gradle").script()).success();
    }
    Page.assertTriangleIn(project);
    assertThat(output)
        .contains("lwjgl-" + oldest + ".jar", "lwjgl-vulkan-" + oldest, "lwjgl-vma-" + oldest)
        .doesNotContain("javapoet", "gson");
  }

  @Test
  void javacRendersThePicture() throws Exception {
    layOutJars();
    run("javac").success();
    Page.assertTriangleIn(project);
  }

  @Test
  void modulePathRendersThePictureAndRejectsAStaleState() throws Exception {
    layOutJars();
    Page.section("The module path").saveFilesIn(project);
    run("The module path").success();
    Page.assertTriangleIn(project);

    project.write("src/main/java/demo/Misuse.java", MISUSE);
    Shell reporting = installation.shell().with("JDK_JAVAC_OPTIONS", "-Apasswright.report=passes");
    assertThat(reporting.run(project, Page.section("The module path").script()).failure())
        .contains("[StaleState]");
    assertThat(project.folder("passes").readAll(""))
        .containsKeys("demo.Triangle.json", "demo.Triangle.html");
  }

  @Test
  void ecjRendersThePictureWithoutAWarning() throws Exception {
    layOutJars();
    Files.copy(Jars.named("ecj").get(0), project.resolve("ecj.jar"));
    assertThat(run("Eclipse's compiler").success()).doesNotContain("WARNING in");
    Page.assertTriangleIn(project);
  }

  @Test
  void lombokAndAutoValueWorkBesideItAndMayNameGeneratedClasses() throws Exception {
    layOutJars();
    List<Path> others = Jars.copied("processors");
    project.write(
        "src/main/java/demo/Neighbours.java",
        """
        package demo;

        @lombok.Value
        class Neighbours {
          TriangleTargets targets;
          String name;

          @com.google.auto.value.AutoValue
          abstract static class Pair {
            abstract java.util.Optional<TriangleRenderPass> pass();

            abstract String name();
          }

          public static void main(String[] args) throws Exception {
            String name = new Neighbours(null, "both ran").getName();
            System.out.println(new AutoValue_Neighbours_Pair(java.util.Optional.empty(), name).name());
            Main.main(args);
          }
        }
        """);
    // AutoValue does not claim its annotation, so -Xlint:processing warns of it in any build.
    String compile =
        "javac -Xlint:all,-processing -Werror -cp 'lib/*':%1$s --processor-path %1$s:$(ls tools/*) -d out src/main/java/demo/*.java\n"
            .formatted(quote(Jars.join(others)));
    Shell shell = installation.shell();
    assertThat(shell.run(project, compile + "java -cp 'out:lib/*' demo.Neighbours").success())
        .contains("both ran");
    Page.assertTriangleIn(project);
  }

  @Test
  void processorOnTheClassPathRunsOnlyBeforeJdk23() throws Exception {
    layOutJars();
    installation
        .shell()
        .run(project, "javac -cp 'lib/*:tools/*' -d out src/main/java/demo/Triangle.java")
        .success();
    assertThat(Files.exists(project.resolve("out/demo/TriangleRenderPass.java")))
        .isEqualTo(Runtime.version().feature() < 23);
  }

  private void save(String section, String buildFile) throws IOException {
    Page.section(section).saveFilesIn(project);
    project.write(buildFile, project.read(buildFile).replace("natives-linux", NATIVES));
  }

  private Outcome run(String section) throws IOException, InterruptedException {
    return installation.shell().run(project, Page.section(section).script());
  }

  private void layOutJars() throws IOException {
    copy(installation.artifact("processor", ".jar"), "tools");
    copy(installation.artifact("annotations", ".jar"), "lib");
    copy(installation.artifact("runtime", ".jar"), "lib");
    for (Path jar : Jars.named("lwjgl|jspecify")) {
      copy(jar, "lib");
    }
  }

  private void copy(Path jar, String folder) throws IOException {
    Files.copy(jar, project.folder(folder).path().resolve(jar.getFileName()));
  }
}
