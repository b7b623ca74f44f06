package dev.passwright.integration.frames.published;

import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Runs one declared frame, and knows what it has to show. */
abstract class Renderer {
  /** What a renderer starts from. The device closes all that was made with it. */
  record Stage(HeadlessDevice headless, Setup setup, UserObjects objects, Steps steps) {
    Backend backend() {
      return setup.backend();
    }

    /** How many of so many layers one draw reaches. SwiftShader lets no shader choose the layer. */
    int reach(int layers) {
      return setup.driver().offers("VK_EXT_shader_viewport_index_layer") ? layers : 1;
    }

    RenderDevice device() {
      return headless.device();
    }
  }

  /** The user's settings in one frame. */
  record Switches(int bits) {
    boolean on(int bit) {
      return (bits >> bit & 1) == 1;
    }
  }

  final Steps steps;

  Renderer(Stage stage) {
    steps = stage.steps();
  }

  /** Makes the targets of all later frames. The caller closes the earlier ones. */
  abstract FrameTargets resize(int width, int height, List<Image> swapchain);

  abstract void record(VkCommandBuffer commands, int index, Switches switches);

  /** The code on the screen after the frame that was just recorded. */
  abstract int expected(Codes codes, Switches switches);
}
