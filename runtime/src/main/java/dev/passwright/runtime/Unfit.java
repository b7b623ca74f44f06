package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_BLEND_CONSTANTS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_LINE_WIDTH;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;

import java.nio.Buffer;

/** The exceptions for commands that do not fit, kept apart so that the commands stay small. */
final class Unfit {
  private Unfit() {}

  static RuntimeException pipeline(SubpassHandle<?> open, Pipeline<?> pipeline) {
    pipeline.requireOpen();
    return new IllegalArgumentException(
        open.row.label()
            + " of "
            + open.pass.variant()
            + " cannot bind a pipeline made for "
            + pipeline.subpass.row.label()
            + " of "
            + pipeline.subpass.pass.variant()
            + ". Create one from this pass.");
  }

  static RuntimeException draw(SubpassHandle<?> open, boolean meshes) {
    return new IllegalStateException(
        open.row.label()
            + (meshes
                ? ": drawMeshTasks needs a mesh shader, and the bound pipeline has none. Use draw."
                : ": the bound pipeline has a mesh shader, so it takes no vertices. Use drawMeshTasks."));
  }

  static RuntimeException state(SubpassHandle<?> open, int state) {
    String name =
        switch (state) {
          case VK_DYNAMIC_STATE_LINE_WIDTH -> "LINE_WIDTH";
          case VK_DYNAMIC_STATE_DEPTH_BIAS -> "DEPTH_BIAS";
          case VK_DYNAMIC_STATE_BLEND_CONSTANTS -> "BLEND_CONSTANTS";
          case VK_DYNAMIC_STATE_STENCIL_REFERENCE -> "STENCIL_REFERENCE";
          default -> throw new AssertionError(state);
        };
    return new IllegalStateException(
        open.row.label()
            + ": cannot draw, since a command has set a state that the bound pipeline fixes. Add VK_DYNAMIC_STATE_"
            + name
            + " to its dynamicStates, or leave that command out.");
  }

  static RuntimeException inputSet(SubpassHandle<?> open, int set) {
    return argument(
        open,
        "descriptor set "
            + set
            + " holds the input attachments. Use another number, or declare another inputSet");
  }

  static RuntimeException vertexBinding(SubpassHandle<?> open, int binding, int most) {
    return argument(
        open, "there is no vertex binding " + binding + ": maxVertexInputBindings is " + most);
  }

  static RuntimeException buffer(SubpassHandle<?> open, Buffer buffer) {
    return argument(open, problemOf(buffer));
  }

  static String problemOf(Buffer buffer) {
    return buffer.isDirect()
        ? "the buffer has nothing between its position and its limit. Call flip() after filling it"
        : "Vulkan cannot read a heap buffer. Pass a direct one, such as a MemoryStack's";
  }

  private static RuntimeException argument(SubpassHandle<?> open, String problem) {
    return new IllegalArgumentException(open.row.label() + ": " + problem + ".");
  }
}
