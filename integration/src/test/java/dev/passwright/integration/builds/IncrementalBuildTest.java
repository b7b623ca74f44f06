package dev.passwright.integration.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.RenderPass;
import dev.passwright.processor.PasswrightProcessor;
import dev.passwright.runtime.RenderDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A library and an application under Gradle. After each edit, an incremental build has to generate
 * what a clean one does. LWJGL is the oldest, as Gradle cannot analyse the newest.
 */
@Tag(Gradle.TAG)
class IncrementalBuildTest {
  private static final String BUILD =
      """
      subprojects {
        apply plugin: 'java-library'
        dependencies {
          implementation files(%s)
          annotationProcessor files(%s)
        }
        compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']
      }
      project(':app') { dependencies { implementation project(':lib') } }
      """;

  private static final String SHADOW =
      """
      @RenderPass public interface Shadow {
        @Attachment(format = Format.D32_SFLOAT, after = Use.SAMPLED) interface Map {}
        @Subpass(depth = Map.class) interface Cast {}
      }
      """;

  private static final String SCENE =
      """
      @RenderPass public interface Scene {
        @Attachment(format = Format.R8G8B8A8_UNORM, after = Use.ATTACHMENT) interface Color {}
        @Subpass(color = Color.class) interface Draw {}
      }
      """;

  /** Its members are in no order by name, and it has a warning that only its source silences. */
  private static final String OVERLAY =
      """
      @SuppressWarnings("passwright")
      @RenderPass interface Overlay {
        @Attachment(format = Format.R8G8B8A8_UNORM) interface Wasted {}
        @Attachment(continues = lib.Scene.Color.class, after = Use.SAMPLED) interface Color {}
        @Subpass(color = Color.class) interface Panels {}
        @Subpass(color = {Color.class, Wasted.class}) interface Text {}
        @Subpass(color = Color.class) interface Cursor {}
      }
      """;

  /** Depends on a constant of the library. */
  private static final String SHOW =
      """
      @Frame interface Show {
        @FrameImage(format = Format.R8G8B8A8_UNORM, layers = lib.Sizes.LAYERS) interface Lit {}
        @FrameImage(format = Format.R8G8B8A8_UNORM, orElse = Lit.class, layers = lib.Sizes.LAYERS) interface Glow {}
        @FrameImage(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED) interface Screen {}
        @Subpass(color = Lit.class) interface World {}
        @Skippable interface Bloom {
          @Subpass(color = Glow.class, sampled = Lit.class) interface Spread {}
          @Subpass(color = Glow.class) interface Flare {}
        }
        @Subpass(color = Screen.class, sampled = Glow.class) interface Tonemap {}
      }
      """;

  private static final String PLAYER =
      """
      class Player {
        void play(ShowRecorder recorder, ShowTargets targets) {
          recorder.begin(targets).recordWorld(c -> {})
              .recordBloom(true, bloom -> bloom.recordSpread(c -> {}).recordFlare(c -> {}))
              .recordTonemap(c -> {}).end();
        }
      }
      """;

  private Folder root;
  private Gradle gradle;
  @TempDir private Path clean;
  private int builds;

  @Test
  void noEditNeedsACleanBuild(@TempDir Path folder, @TempDir Path home) throws Exception {
    root = new Folder(folder);
    List<Path> libraries = new ArrayList<>(Jars.copied("oldest-lwjgl"));
    libraries.addAll(Jars.named("jspecify"));
    libraries.addAll(List.of(Project.home(RenderPass.class), Project.home(RenderDevice.class)));
    List<Path> tools = new ArrayList<>(Jars.named("javapoet|gson"));
    tools.add(Project.home(PasswrightProcessor.class));
    root.write("settings.gradle", "include 'lib', 'app'");
    root.write("build.gradle", BUILD.formatted(quoted(libraries), quoted(tools)));
    add("lib", "Shadow", SHADOW);
    add("lib", "Scene", SCENE);
    add("app", "Overlay", OVERLAY);
    add(
        "app",
        "Game",
        "@Frame({lib.Shadow.class, lib.Scene.class, Overlay.class}) interface Game {}");
    add("lib", "Sizes", "public interface Sizes { int LAYERS = 1; }");
    add("app", "Show", SHOW);
    add("app", "Player", PLAYER);
    add("app", "Apart", Project.pass("Apart"));

    try (Gradle started = new Gradle(home)) {
      gradle = started;
      build();
      Path apart = root.resolve("app/build/classes/java/main/app/ApartRecorder.class");
      FileTime compiled = Files.getLastModifiedTime(apart);

      edit("lib", "Scene", "Color.class)", "Color.class, sampled = Shadow.Map.class)");
      change("lib", "Sizes", "= 1", "= 2");
      edit("lib", "Scene", "interface Draw", "interface Paint");
      change("app", "Show", "Flare", "Streak");
      change("app", "Player", "Flare", "Streak");
      edit("app", "Overlay", "interface Panels", "interface Windows");
      edit("lib", "Scene", ", sampled = Shadow.Map.class", "");
      edit("lib", "Scene", "R8G8B8A8_UNORM", "R16G16B16A16_SFLOAT");

      change("app", "Overlay", "Wasted.class", "String.class");
      change("app", "Show", "color = Screen", "depth = Screen");
      assertThat(gradle.run(root, "gradle classes").failure())
          .contains("Overlay.java", "Show.java")
          .doesNotContain("cannot find symbol", "Player.java");
      change("app", "Show", "depth = Screen", "color = Screen");
      edit("app", "Overlay", "String.class", "Wasted.class");
      edit("lib", "Scene", "Color.class)", "Color.class, sampled = Shadow.Map.class)");

      assertThat(Files.getLastModifiedTime(apart)).as("an unrelated pass").isEqualTo(compiled);
    }
  }

  private void edit(String project, String name, String from, String to) throws Exception {
    change(project, name, from, to);
    build();
  }

  private void change(String project, String name, String from, String to) throws IOException {
    root.edit(source(project, name), text -> text.replace(from, to));
  }

  private void build() throws Exception {
    gradle.run(root, "gradle classes").success();
    Project whole = new Project(clean.resolve("build " + builds++));
    Map<String, String> generated = new TreeMap<>();
    for (String project : List.of("lib", "app")) {
      whole.sources.writeAll(root.folder(project + "/src/main/java").readAll(".java"));
      generated.putAll(
          root.folder(project + "/build/generated/sources/annotationProcessor/java/main")
              .readAll(".java"));
    }
    whole.compile(Compiler.JAVAC, "-proc:only").success();
    assertThat(generated).isEqualTo(whole.generated.readAll(".java"));
  }

  private void add(String project, String name, String body) throws IOException {
    root.write(
        source(project, name),
        "package " + project + ";\nimport dev.passwright.annotations.*;\n" + body);
  }

  private static String source(String project, String name) {
    return project + "/src/main/java/" + project + "/" + name + ".java";
  }

  private static String quoted(List<Path> paths) {
    return paths.stream().map(path -> "\"" + path.toUri() + "\"").collect(joining(", "));
  }
}
