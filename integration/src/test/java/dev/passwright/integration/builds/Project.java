package dev.passwright.integration.builds;

import dev.passwright.annotations.RenderPass;
import dev.passwright.runtime.RenderDevice;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A user's project for a compiler's command line, on the processor of this JVM's class path. */
final class Project {
  private static final String IMPORTS = "import dev.passwright.annotations.*;\n";

  final Folder sources;
  final Folder generated;
  final Folder classes;
  final Folder reports;

  /** What a user compiles against, which a test may change. */
  final List<Path> classPath = new ArrayList<>(Jars.named("lwjgl|jspecify"));

  Project(Path path) throws IOException {
    Folder root = new Folder(path);
    sources = root.folder("sources");
    generated = root.folder("generated");
    classes = root.folder("classes");
    reports = root.folder("reports");
    classPath.addAll(List.of(home(RenderPass.class), home(RenderDevice.class)));
  }

  /** The jar or folder that a class came from. */
  static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Adds a source such as {@code demo.Pass}, with its package and the annotations' import. */
  Project add(String name, String body) throws IOException {
    int dot = name.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + name.substring(0, dot) + ";\n";
    sources.write(name.replace('.', '/') + ".java", header + IMPORTS + body);
    return this;
  }

  /** The smallest pass. */
  static String pass(String name) {
    return "@RenderPass public interface "
        + name
        + """
         {
          @Attachment(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED) interface Color {}
          @Subpass(color = Color.class) interface Draw {}
        }
        """;
  }

  /** A declared frame of every kind of member, whose steps are in no order by name. */
  static String frame(String name) {
    return "@Frame public interface "
        + name
        + """
         {
          @FrameImage(format = Format.R8G8B8A8_UNORM, after = Use.SAMPLED) interface Screen {}
          @FrameImage(format = Format.R8G8B8A8_UNORM) interface Lit {}
          @FrameImage(format = Format.R8G8B8A8_UNORM, orElse = Lit.class) interface Smooth {}
          @FrameImage(format = Format.R8G8B8A8_UNORM, scale = 0.5, mips = 3) interface Glow {}
          @DeviceBuffer interface Draws {}
          @Slice(of = Smooth.class, previousFrame = true) interface History {}
          @Slice(of = Glow.class, mip = 0) interface Top {}
          @Slice(of = Glow.class, mip = Slice.TURN) interface Level {}
          @Slice(of = Glow.class, mip = Slice.TURN - 1) interface Larger {}
          @Compute(writes = Draws.class) interface Cull {}
          @Subpass(color = Lit.class, indirect = Draws.class) interface World {}
          @Skippable @Compute(sampled = {Lit.class, History.class}, writes = Smooth.class)
          interface Taa {}
          @Skippable interface Bloom {
            @Transfer(from = Smooth.class, to = Top.class) interface Shrink {}
            @Repeat @Subpass(color = Level.class, sampled = Larger.class) interface Blur {}
          }
          @Subpass(color = Screen.class, sampled = {Smooth.class, Glow.class}) interface Expose {}
        }
        """;
  }

  /** The arguments for all sources. Options given here take the place of the usual ones. */
  List<String> arguments(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    Map.of(
            "-encoding", "UTF-8",
            "-cp", Jars.join(classPath),
            "-processorpath", Jars.join(Jars.CLASS_PATH),
            "-d", classes.path().toString(),
            "-s", generated.path().toString())
        .forEach(
            (option, value) -> {
              if (!arguments.contains(option)) {
                arguments.addAll(List.of(option, value));
              }
            });
    if (!arguments.contains("-proc:none")) {
      arguments.add("-Apasswright.report=" + reports.path());
    }
    sources.files(".java").forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  Outcome compile(Compiler compiler, String... options) throws IOException {
    return compiler.run(arguments(options));
  }

  /** All that the processor wrote: Java, GLSL and reports. */
  Map<String, String> output() throws IOException {
    Map<String, String> files = new TreeMap<>(generated.readAll(".java"));
    files.putAll(classes.readAll(".glsl"));
    files.putAll(reports.readAll(".json", ".html"));
    return files;
  }
}
