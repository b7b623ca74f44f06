package dev.passwright.sample.window;

import static org.lwjgl.glfw.GLFW.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Gpu;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Owner;
import dev.passwright.sample.engine.Renderer;
import dev.passwright.sample.engine.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The frame loop of a window, in which keys switch the scene and the back end. */
public final class Viewer implements AutoCloseable {
  public static final String KEYS =
      "1-8 scene, B back end, G G-buffer, Space pause, Esc close; drag to orbit, scroll to zoom."
          + " lake: C culling, S shadows, R reflections, U sunbeams, T taa, L bloom, M tonemap";

  private static final double SECONDS_A_TITLE = 0.25;

  /** What the loop tells its owner. */
  public interface Listener {
    void started(Renderer renderer);

    /** The device cannot run what a key asked for, and the old scene goes on. */
    void refused(UnsupportedPassException reason);

    void presented();
  }

  private final Gpu gpu;
  private final Window window;
  private final Listener listener;
  private final Owner owner = new Owner();
  private final Swapchain swapchain;
  private Renderer renderer;
  private double titleTime;
  private int framesSinceTitle;

  public Viewer(Gpu gpu, Window window, Settings first, Listener listener) {
    this.gpu = gpu;
    this.window = window;
    this.listener = listener;
    try {
      swapchain = owner.own(new Swapchain(gpu, owner.own(new Surface(gpu, window))));
      renderer = new Renderer(gpu, first, swapchain.format());
    } catch (RuntimeException e) {
      owner.close();
      throw e;
    }
  }

  /** Runs until the window is closed, or has shown that many frames. */
  public void run(List<Settings> scenes, long frames, boolean showGBuffer, Set<Effect> without) {
    listener.started(renderer);
    Controls controls = new Controls(window, showGBuffer, without);
    long shown = 0;
    while (shown < frames && !glfwWindowShouldClose(window.handle())) {
      if (window.isMinimised()) {
        glfwSetWindowTitle(window.handle(), "Passwright: minimised");
        glfwWaitEvents();
        restartTitleClock();
        continue;
      }
      Input input = controls.advance();
      if (fitSwapchain() && swapchain.show(renderer, input)) {
        shown++;
        listener.presented();
        updateTitle(input);
      }
      glfwPollEvents();
      controls.takeKey().ifPresent(key -> press(key, scenes, controls));
    }
  }

  @Override
  public void close() {
    renderer.close();
    owner.close();
  }

  private boolean fitSwapchain() {
    Window.Extent extent = window.extent();
    if (!swapchain.suits(extent)) {
      if (!swapchain.rebuild(extent)) {
        return false;
      }
      renderer.resize(swapchain.images());
    }
    return true;
  }

  private void press(int key, List<Settings> scenes, Controls controls) {
    Settings now = renderer.settings();
    if (key == GLFW_KEY_B) {
      switchTo(
          now.on(renderer.backend() == Backend.DYNAMIC ? Backend.RENDER_PASS : Backend.DYNAMIC));
    } else if (key >= GLFW_KEY_1 && key < GLFW_KEY_1 + scenes.size()) {
      switchTo(scenes.get(key - GLFW_KEY_1).on(now.backend()));
      controls.rewind();
    }
  }

  private void switchTo(Settings settings) {
    Renderer next;
    try {
      next = new Renderer(gpu, settings, swapchain.format());
    } catch (UnsupportedPassException e) {
      listener.refused(e);
      return;
    }
    renderer.close();
    renderer = next;
    if (!swapchain.images().isEmpty()) {
      renderer.resize(swapchain.images());
    }
    listener.started(renderer);
    restartTitleClock();
  }

  private void updateTitle(Input input) {
    framesSinceTitle++;
    double passed = glfwGetTime() - titleTime;
    if (passed >= SECONDS_A_TITLE) {
      var screen = swapchain.images().get(0);
      glfwSetWindowTitle(
          window.handle(),
          String.format(
              Locale.ROOT,
              "Passwright: %s, %s, %dx%d, %.1f ms%s",
              renderer.settings().name(),
              Settings.nameOf(renderer.backend()),
              screen.width(),
              screen.height(),
              1000 * passed / framesSinceTitle,
              switchedOff(input)));
      restartTitleClock();
    }
  }

  /** The picture alone does not tell: it is the same without culling. */
  private String switchedOff(Input input) {
    return !renderer.hasEffects() || input.without().isEmpty()
        ? ""
        : input.without().stream()
            .sorted()
            .map(Effect::word)
            .collect(Collectors.joining(",", ", without ", ""));
  }

  private void restartTitleClock() {
    titleTime = glfwGetTime();
    framesSinceTitle = 0;
  }
}
