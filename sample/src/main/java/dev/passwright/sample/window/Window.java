package dev.passwright.sample.window;

import static org.lwjgl.glfw.Callbacks.glfwFreeCallbacks;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFWVulkan.glfwCreateWindowSurface;
import static org.lwjgl.glfw.GLFWVulkan.glfwGetRequiredInstanceExtensions;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memUTF8Safe;

import dev.passwright.sample.engine.Results;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkInstance;

/** A GLFW window. There can be one at a time, on the main thread. */
public final class Window implements AutoCloseable {
  /** In pixels, which on some screens are smaller than the units of a window's size. */
  record Extent(int width, int height) {}

  private final long handle;

  public Window(int width, int height) {
    if (System.getenv("WAYLAND_DISPLAY") == null && glfwPlatformSupported(GLFW_PLATFORM_X11)) {
      // GLFW would try Wayland all the same, whose library prints errors of its own.
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw failure("Cannot open a display", "Set DISPLAY, or leave out --window.");
    }
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    handle = glfwCreateWindow(width, height, "Passwright", NULL, NULL);
    if (handle == NULL) {
      RuntimeException failure = failure("Cannot open a window", "Leave out --window.");
      glfwTerminate();
      throw failure;
    }
  }

  /** The instance extensions that its surface needs. */
  public String[] extensions() {
    PointerBuffer names = glfwGetRequiredInstanceExtensions();
    if (names == null) {
      throw failure("No Vulkan driver can draw to this display", "Leave out --window.");
    }
    return IntStream.range(0, names.limit()).mapToObj(names::getStringUTF8).toArray(String[]::new);
  }

  long handle() {
    return handle;
  }

  long createSurface(VkInstance instance) {
    return Results.createHandle(
        "a surface", out -> glfwCreateWindowSurface(instance, handle, null, out));
  }

  Extent extent() {
    int[] width = new int[1];
    int[] height = new int[1];
    glfwGetFramebufferSize(handle, width, height);
    return new Extent(width[0], height[0]);
  }

  /** Some systems say so, and others shrink the window to nothing. */
  boolean isMinimised() {
    Extent extent = extent();
    return glfwGetWindowAttrib(handle, GLFW_ICONIFIED) == GLFW_TRUE
        || extent.width() == 0
        || extent.height() == 0;
  }

  @Override
  public void close() {
    glfwFreeCallbacks(handle);
    glfwDestroyWindow(handle);
    glfwTerminate();
  }

  private static IllegalStateException failure(String what, String advice) {
    try (MemoryStack stack = stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      return new IllegalStateException(
          what + " (" + memUTF8Safe(description.get(0)) + "). " + advice);
    }
  }
}
