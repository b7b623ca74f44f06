package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release generated, against today's runtime and processor. {@code
 * -Dpasswright.store=true} first rewrites the copy of the version under way, and of no other.
 */
class StoredReleaseTest {
  static final Folder RELEASES = new Folder(Path.of("src/test/releases"));

  private static final String ADVICE =
      "What a release generated has to go on working. If that version is not yet released, store it again with -Dpasswright.store=true";

  private static final String FOG =
      """
      import stored.Game;
      @RenderPass interface Fog {
        @Attachment(continues = Game.Scene.Lit.class, after = Use.TRANSFER_SOURCE) interface Out {}
        @Subpass(color = Out.class, sampled = Game.Shadow.Map.class) interface Draw {}
      }
      """;

  private static final String MIXED =
      "@Frame({stored.Game.Shadow.class, stored.Game.Scene.class, Fog.class}) interface Mixed {}";

  private static final String ON_LIBRARY =
      """
      import dev.passwright.runtime.Backend;
      import dev.passwright.runtime.testing.HeadlessDevice;
      import java.util.function.BiFunction;
      import stored.SceneRenderPass;
      import stored.ShadowRenderPass;

      public final class Program implements BiFunction<HeadlessDevice, Backend, String> {
        @Override
        public String apply(HeadlessDevice headless, Backend backend) {
          var device = headless.device();
          try (var shadow = ShadowRenderPass.on(device).backend(backend).create();
              var scene = SceneRenderPass.on(device)
                  .litFormat(org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM)
                  .samples(4).backend(backend).create();
              var fog = FogRenderPass.on(device).outFrom(scene).backend(backend).create()) {
            var map = shadow.targets(8, 8).create();
            var lit = scene.targets(8, 8).mapFrom(map).create();
            var out = fog.targets(8, 8).outFrom(lit).mapFrom(map).create();
            var commands = headless.beginCommands();
            MixedRecorder.of(shadow.recorder(commands), scene.recorder(commands), fog.recorder(commands))
                .begin()
                .recordShadow(map, cast -> cast.end())
                .recordScene(lit, prepass -> prepass.nextShade().end())
                .recordFog(out, draw -> draw.end());
            headless.submit(commands);
            return Integer.toHexString(headless.read(out, Fog.Out.class).argb(4, 4));
          }
        }
      }
      """;

  static List<String> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES.path())) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }

  /** The user's sources of a release. */
  static Map<String, String> sources(String release) throws IOException {
    return new Folder(RELEASES.resolve(release + "/sources")).readAll(".java");
  }

  @BeforeAll
  static void storeIfAsked(@TempDir Path folder) throws IOException {
    if (Boolean.getBoolean("passwright.store")) {
      Project project = today(Installation.version(), folder);
      Folder release = RELEASES.folder(Installation.version());
      release.folder("generated").delete();
      release.folder("generated").writeAll(project.generated.readAll(".java"));
      release.folder("reports").delete();
      release.folder("reports").writeAll(project.reports.readAll(".json"));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void storedCodeCompilesAndRunsOnThisRuntime(String release, @TempDir Path folder)
      throws Exception {
    Project project = new Project(folder);
    project.sources.writeAll(new Folder(RELEASES.resolve(release)).readAll(".java"));
    Outcome outcome = project.compile(Compiler.JAVAC, "-proc:none");
    assertThat(outcome.succeeded()).as("%s:%n%s", ADVICE, outcome.output()).isTrue();
    assertRenders(project);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void storedProgramRunsOnThisProcessorAndItsReportsKeepEveryKey(
      String release, @TempDir Path folder) throws Exception {
    Project project = today(release, folder);
    assertRenders(project);
    Map<String, String> stored =
        new Folder(RELEASES.resolve(release + "/reports")).readAll(".json");
    assertThat(stored).isNotEmpty();
    for (String name : stored.keySet()) {
      assertThat(shape("", JsonParser.parseString(project.reports.read(name))).toList())
          .as("%s (%s)", ADVICE, name)
          .containsAll(shape("", JsonParser.parseString(stored.get(name))).distinct().toList());
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void newPassesBuildOnALibraryOfStoredCode(String release, @TempDir Path folder) throws Exception {
    Project library = new Project(folder.resolve("library"));
    library.sources.writeAll(new Folder(RELEASES.resolve(release)).readAll(".java"));
    library.compile(Compiler.JAVAC, "-proc:none").success();
    Project app =
        new Project(folder.resolve("app"))
            .add("app.Fog", FOG)
            .add("app.Mixed", MIXED)
            .add("app.Program", ON_LIBRARY);
    app.classPath.add(library.classes.path());

    app.compile(Compiler.JAVAC).success();

    assertRenders("app.Program", "ff00ff00", app, library);
  }

  private static Project today(String release, Path folder) throws IOException {
    Project project = new Project(folder);
    project.sources.writeAll(sources(release));
    project.compile(Compiler.JAVAC).success();
    return project;
  }

  /** The path and type of each value. A release may derive better values, but not other names. */
  private static Stream<String> shape(String path, JsonElement json) {
    if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .flatMap(entry -> shape(path + "." + entry.getKey(), entry.getValue()));
    } else if (json.isJsonArray()) {
      return Stream.concat(
          Stream.of(path + "[]"),
          json.getAsJsonArray().asList().stream().flatMap(each -> shape(path + "[]", each)));
    } else if (json.isJsonNull() || path.endsWith("name") || path.equals(".version")) {
      return Stream.of(path + " = " + json);
    }
    var value = json.getAsJsonPrimitive();
    // Which subpasses a pass's dependencies join is derived, too.
    if (path.matches(".*\\.(src|dst)") && value.toString().matches("\\d+|\"(EXTERNAL|STORE)\"")) {
      return Stream.of(path + ": subpass");
    }
    return Stream.of(
        path + (value.isString() ? ": text" : value.isNumber() ? ": number" : ": flag"));
  }

  private static void assertRenders(Project project) throws Exception {
    assertRenders("stored.Program", "ff00ff00 7", project);
  }

  private static void assertRenders(String name, String pixels, Project... projects)
      throws Exception {
    URL[] classes = new URL[projects.length];
    for (int i = 0; i < projects.length; i++) {
      classes[i] = projects[i].classes.path().toUri().toURL();
    }
    try (var loader = new URLClassLoader(classes, StoredReleaseTest.class.getClassLoader())) {
      @SuppressWarnings("unchecked")
      var program =
          (BiFunction<HeadlessDevice, Backend, String>)
              loader.loadClass(name).getConstructor().newInstance();
      for (Setup setup : Setup.all(false)) {
        try (HeadlessDevice headless = setup.open()) {
          assertThat(program.apply(headless, setup.backend())).as("on %s", setup).isEqualTo(pixels);
        }
      }
    }
  }
}
