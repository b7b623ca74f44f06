package dev.passwright.sample;

import static java.util.Objects.requireNonNullElse;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.VulkanException;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Renderer;
import dev.passwright.sample.engine.Settings;
import dev.passwright.sample.window.Viewer;
import dev.passwright.sample.window.Window;
import dev.passwright.sample.world.Orbit;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** Renders a scene to a file or in a window. See {@code bin/sample --help}. */
public final class Main {
  private static final double FRAMES_A_SECOND = 60;

  private final List<Catalogue.Entry> scenes;
  private final Options options;
  private final PrintStream out;
  private final PrintStream err;

  Main(List<Catalogue.Entry> scenes, PrintStream out, PrintStream err) {
    this.scenes = scenes;
    this.options = new Options(scenes);
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.exit(new Main(Catalogue.SCENES, System.out, System.err).run(arguments));
  }

  int run(String... arguments) {
    try {
      CommandLine parser = options.parser();
      parser.parseArgs(arguments);
      options.check();
      if (options.help) {
        parser.usage(out);
      } else if (options.list) {
        scenes.forEach(scene -> out.printf("%-10s%s%n", scene.name(), scene.shows()));
      } else if (options.window) {
        showWindow();
      } else {
        writePicture();
      }
      return ExitCode.OK;
    } catch (CommandLine.ParameterException e) {
      err.println(e.getMessage() + " (--help lists the options)");
      return ExitCode.USAGE;
    } catch (IllegalArgumentException
        | IllegalStateException
        | UncheckedIOException
        | UnsupportedPassException
        | VulkanException
        | AssertionError e) {
      // The AssertionError is the device's: it lists what the validation layer said.
      err.println(e.getMessage());
      return ExitCode.SOFTWARE;
    }
  }

  private void writePicture() {
    Path path = requireNonNullElse(options.output, Path.of("out", options.scene.name() + ".png"));
    try (PngFile file = new PngFile(path)) {
      Pixels pixels = renderPicture();
      say("Validation", "no errors or warnings");
      file.write(pixels);
      say("Picture", file.path());
    }
  }

  private Pixels renderPicture() {
    try (HeadlessDevice device = openDevice();
        Renderer renderer =
            new Renderer(
                Gpu.of(device), options.settings(options.scene), VK_FORMAT_R8G8B8A8_SRGB)) {
      describe(renderer);
      Image screen =
          device.createImage(VK_FORMAT_R8G8B8A8_SRGB, options.size.width(), options.size.height());
      renderer.resize(List.of(screen));
      for (int frame = 0; frame < options.framesOfPicture(); frame++) {
        Input input =
            new Input(
                frame / FRAMES_A_SECOND,
                Orbit.NONE,
                options.pick,
                options.gBuffer,
                options.without);
        renderer.render(0, input, noSemaphores -> {});
      }
      return device.read(screen, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
    }
  }

  private void showWindow() {
    List<Settings> all = scenes.stream().map(options::settings).toList();
    try (Window window = new Window(options.size.width(), options.size.height());
        HeadlessDevice device = openDevice(window.extensions());
        Viewer viewer =
            new Viewer(Gpu.of(device), window, options.settings(options.scene), reporter(device))) {
      say("Keys", Viewer.KEYS);
      viewer.run(
          all,
          options.frames == null ? Long.MAX_VALUE : options.frames,
          options.gBuffer,
          options.without);
    }
    say("Validation", "no errors or warnings");
  }

  private Viewer.Listener reporter(HeadlessDevice device) {
    return new Viewer.Listener() {
      @Override
      public void started(Renderer renderer) {
        describe(renderer);
      }

      @Override
      public void refused(UnsupportedPassException reason) {
        say("Refused", String.valueOf(reason.getMessage()));
      }

      @Override
      public void presented() {
        device.assertClean();
      }
    };
  }

  private HeadlessDevice openDevice(String... instanceExtensions) {
    HeadlessDevice device =
        HeadlessDevice.builder()
            .deviceName(options.device)
            .instanceExtensions(instanceExtensions)
            .create();
    say("Device", device.name());
    return device;
  }

  private void describe(Renderer renderer) {
    say("Scene", renderer.settings().name());
    for (Pass pass : renderer.passes()) {
      say(
          "Back end",
          Settings.nameOf(pass.backend()) + " for " + pass + ": " + pass.backendReason());
    }
    if (renderer.passes().isEmpty()) {
      say(
          "Back end",
          Settings.nameOf(renderer.backend())
              + " for "
              + renderer.settings().declaration().getSimpleName());
    }
    String reports = System.getProperty("passwright.sample.reports");
    if (reports != null) {
      say("Report", Path.of(reports, renderer.settings().declaration().getName() + ".html"));
    }
  }

  private void say(String label, Object text) {
    out.printf("%-12s%s%n", label + ":", text);
  }
}
