package dev.passwright.sample.window;

import static org.lwjgl.glfw.GLFW.*;

import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.world.Orbit;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the clock, the mouse and the keys into an {@link Input}. */
final class Controls {
  private static final double DEGREES_A_SECOND = 6;
  private static final double DEGREES_A_PIXEL = 0.3;

  private final Window window;
  private final Queue<Integer> otherKeys = new ArrayDeque<>();
  private final Set<Effect> without = EnumSet.noneOf(Effect.class);
  private Orbit orbit = Orbit.NONE;
  private Input.@Nullable Cursor cursor;
  private boolean showGBuffer;
  private boolean paused;
  private double seconds;
  private double clock = glfwGetTime();

  Controls(Window window, boolean showGBuffer, Set<Effect> without) {
    this.without.addAll(without);
    this.window = window;
    this.showGBuffer = showGBuffer;
    glfwSetCursorPosCallback(window.handle(), (handle, x, y) -> move(x, y));
    glfwSetScrollCallback(
        window.handle(), (handle, x, y) -> orbit = orbit.zoomed(Math.pow(0.9, y)));
    glfwSetKeyCallback(
        window.handle(),
        (handle, key, code, action, modifiers) -> {
          if (action == GLFW_PRESS) {
            press(key);
          }
        });
  }

  Input advance() {
    double now = glfwGetTime();
    double passed = paused ? 0 : now - clock;
    clock = now;
    seconds += passed;
    orbit = orbit.turned(DEGREES_A_SECOND * passed, 0);
    return new Input(seconds, orbit, cursor, showGBuffer, Set.copyOf(without));
  }

  /** The next key that was pressed and means nothing here. */
  Optional<Integer> takeKey() {
    return Optional.ofNullable(otherKeys.poll());
  }

  /** Goes back to the scene's first moment, and to its own camera. */
  void rewind() {
    orbit = Orbit.NONE;
    seconds = 0;
    clock = glfwGetTime();
  }

  private void press(int key) {
    switch (key) {
      case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(window.handle(), true);
      case GLFW_KEY_SPACE -> paused = !paused;
      case GLFW_KEY_G -> showGBuffer = !showGBuffer;
      default -> Effect.withKey(key).ifPresentOrElse(this::flip, () -> otherKeys.add(key));
    }
  }

  private void flip(Effect effect) {
    if (!without.remove(effect)) {
      without.add(effect);
    }
  }

  private void move(double x, double y) {
    int[] width = new int[1];
    glfwGetWindowSize(window.handle(), width, null);
    double scale = (double) window.extent().width() / Math.max(1, width[0]);
    Input.Cursor to = new Input.Cursor((int) (x * scale), (int) (y * scale));
    if (cursor != null
        && glfwGetMouseButton(window.handle(), GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS) {
      orbit =
          orbit.turned(
              DEGREES_A_PIXEL * (cursor.x() - to.x()), DEGREES_A_PIXEL * (to.y() - cursor.y()));
    }
    cursor = to;
  }
}
