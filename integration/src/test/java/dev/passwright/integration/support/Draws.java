package dev.passwright.integration.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Shorthand for tests that draw and look at the result. */
public final class Draws {
  public static final int SIZE = 16;
  public static final int RGBA = VK_FORMAT_R8G8B8A8_UNORM;
  public static final int RED = 0xFFFF0000;
  public static final int GREEN = 0xFF00FF00;
  public static final int BLUE = 0xFF0000FF;
  public static final int BLACK = 0xFF000000;

  private Draws() {}

  public static Image screen(HeadlessDevice headless) {
    return headless.createImage(RGBA, SIZE, SIZE);
  }

  public static VkImageCreateInfo imageInfo(int usage, MemoryStack stack) {
    var info = VkImageCreateInfo.calloc(stack).sType$Default().imageType(VK_IMAGE_TYPE_2D);
    info.extent().set(SIZE, SIZE, 1);
    return info.format(RGBA).mipLevels(1).arrayLayers(1).samples(1).usage(usage);
  }

  /** A pipeline that runs {@code statements} on the whole viewport, at depth 0.5. */
  public static <X> PipelineBuilder<X> shading(SubpassHandle<X> subpass, String statements) {
    return shading(subpass, "", statements);
  }

  public static <X> PipelineBuilder<X> shading(
      SubpassHandle<X> subpass, String declarations, String statements) {
    return subpass
        .pipeline()
        .vertexShader(Glsl.fullScreen(0.5))
        .fragmentShader(
            Glsl.fragment(subpass.glsl() + declarations + "\nvoid main() {" + statements + "}"));
  }

  /** Records and submits, without waiting. */
  public static void submit(HeadlessDevice headless, Consumer<VkCommandBuffer> frame) {
    VkCommandBuffer commands = headless.beginCommands();
    frame.accept(commands);
    headless.submit(commands);
  }

  /** Puts two frames in flight. */
  public static void twice(HeadlessDevice headless, Consumer<VkCommandBuffer> frame) {
    submit(headless, frame);
    submit(headless, frame);
  }

  public static void assertFilled(Pixels pixels, int argb) {
    assertPicture(pixels, (x, y) -> argb);
  }

  public static void assertPicture(Pixels pixels, IntBinaryOperator argbAt) {
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        assertThat(pixels.argb(x, y))
            .as("(%d, %d)", x, y)
            .inHexadecimal()
            .isEqualTo(argbAt.applyAsInt(x, y));
      }
    }
  }

  public static void assertRefused(
      Class<? extends RuntimeException> type, ThrowingCallable call, String... names) {
    assertThatThrownBy(call).isInstanceOf(type).hasMessageContainingAll(names);
  }
}
