package dev.passwright.sample;

import dev.passwright.runtime.Backend;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Input.Cursor;
import dev.passwright.sample.engine.Renderer;
import dev.passwright.sample.engine.Settings;
import dev.passwright.sample.scenes.lake.Views;
import dev.passwright.sample.window.Viewer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line, parsed. */
@Command(
    name = "bin/sample",
    sortOptions = false,
    abbreviateSynopsis = true,
    separator = " ",
    usageHelpWidth = 100,
    description = "Renders a scene under the Vulkan validation layer.",
    footer = {
      "",
      "Keys: " + Viewer.KEYS,
      "Exit status: 0 clean, 1 a failure or any validation message, 2 a wrong command line"
    })
final class Options {
  private static final int MAX_SIDE = 8192;
  private static final int DEFAULT_SAMPLES = 4;

  record Size(int width, int height) {}

  private final List<Catalogue.Entry> scenes;

  @Option(
      names = "--scene",
      paramLabel = "NAME",
      description = "One from --list. Default: deferred.")
  Catalogue.Entry scene;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (the default), render-pass or dynamic.")
  Backend backend = Backend.AUTO;

  @Option(names = "--output", paramLabel = "FILE.png", description = "Default: out/<scene>.png.")
  @Nullable Path output;

  @Option(names = "--window", description = "Opens a window, and writes no picture.")
  boolean window;

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1280x720.")
  Size size = new Size(1280, 720);

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Stops after N frames. A picture shows the last, at 60 frames a second.")
  @Nullable Integer frames;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "Part of a device's name. Default: the best one.")
  String device = "";

  @Option(names = "--gbuffer", description = "deferred: shows albedo, normal and depth.")
  boolean gBuffer;

  @Option(names = "--samples", paramLabel = "N", description = "msaa: samples a pixel. Default: 4.")
  int samples = DEFAULT_SAMPLES;

  @Option(
      names = "--pick",
      paramLabel = "X,Y",
      description = "outline: where the cursor is in a picture.")
  @Nullable Cursor pick;

  @Option(
      names = "--without",
      paramLabel = "EFFECT",
      split = ",",
      description = "lake: any of culling, shadows, reflections, sunbeams, taa, bloom and tonemap.")
  Set<Effect> without = new HashSet<>();

  @Option(names = "--list", description = "Lists the scenes.")
  boolean list;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this.")
  boolean help;

  Options(List<Catalogue.Entry> scenes) {
    this.scenes = scenes;
    scene = oneOf(scenes, Catalogue.Entry::name, "deferred");
  }

  CommandLine parser() {
    return new CommandLine(this)
        .setExpandAtFiles(false)
        .registerConverter(
            Catalogue.Entry.class, name -> oneOf(scenes, Catalogue.Entry::name, name))
        .registerConverter(
            Backend.class, name -> oneOf(List.of(Backend.values()), Settings::nameOf, name))
        .registerConverter(
            Effect.class, name -> oneOf(List.of(Effect.values()), Effect::word, name))
        .registerConverter(Size.class, Options::parseSize)
        .registerConverter(Cursor.class, Options::parseCursor);
  }

  Settings settings(Catalogue.Entry entry) {
    return new Settings(entry.name(), entry.declaration(), entry.scene(), backend, samples);
  }

  /** How many frames a picture takes. */
  int framesOfPicture() {
    if (frames != null) {
      return frames;
    } else if (pick != null) {
      // What was picked is known when the first frame's slot comes round again.
      return Renderer.FRAMES_IN_FLIGHT + 1;
    }
    return scene.name().equals("lake") && !without.contains(Effect.TAA) ? Views.JITTERS : 1;
  }

  /** Refuses what picocli cannot: values out of range, and options that do not go together. */
  void check() {
    require(frames == null || frames > 0, "--frames must be 1 or more.");
    require(
        Integer.bitCount(samples) == 1 && samples > 0 && samples <= 64,
        "--samples must be 1, 2, 4, 8, 16, 32 or 64.");
    require(
        !window || (output == null && pick == null),
        "--output and --pick are for a picture. Leave them out, or leave out --window.");
    require(
        window || !gBuffer || scene.name().equals("deferred"), "--gbuffer needs --scene deferred.");
    require(
        window || samples == DEFAULT_SAMPLES || scene.name().equals("msaa"),
        "--samples needs --scene msaa.");
    require(
        window || without.isEmpty() || scene.name().equals("lake"),
        "--without needs --scene lake.");
    require(pick == null || scene.name().equals("outline"), "--pick needs --scene outline.");
    require(
        pick == null || pick.isInside(size.width(), size.height()),
        "--pick must be inside the picture, which is " + size.width() + "x" + size.height() + ".");
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new CommandLine.ParameterException(parser(), otherwise);
    }
  }

  private static <T> T oneOf(List<T> choices, Function<T, String> nameOf, String name) {
    List<String> names = choices.stream().map(nameOf).toList();
    if (!names.contains(name)) {
      throw new TypeConversionException(
          "'" + name + "' is not one of " + String.join(", ", names) + ".");
    }
    return choices.get(names.indexOf(name));
  }

  private static Size parseSize(String text) {
    Matcher sides = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3})").matcher(text);
    if (!sides.matches() || Math.max(number(sides, 1), number(sides, 2)) > MAX_SIDE) {
      throw new TypeConversionException(
          "'" + text + "' is not a size such as 1280x720, with sides from 1 to " + MAX_SIDE + ".");
    }
    return new Size(number(sides, 1), number(sides, 2));
  }

  private static Cursor parseCursor(String text) {
    Matcher pixel = Pattern.compile("(\\d{1,9}),(\\d{1,9})").matcher(text);
    if (!pixel.matches()) {
      throw new TypeConversionException("'" + text + "' is not a pixel such as 640,360.");
    }
    return new Cursor(number(pixel, 1), number(pixel, 2));
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
