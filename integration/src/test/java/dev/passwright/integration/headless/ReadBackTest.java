package dev.passwright.integration.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Format;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The driver encodes a value and {@link Pixels} decodes it, so neither checks itself. */
class ReadBackTest {
  private static final int LAYOUT = VK_IMAGE_LAYOUT_GENERAL;

  @OnEveryDriver
  void everyColourFormatThatTheDriverDrawsToReadsBack(Driver driver) throws IllegalAccessException {
    List<String> checked = new ArrayList<>();
    List<String> declarable = List.of(Format.values()).stream().map(Format::name).toList();
    try (HeadlessDevice headless = driver.open()) {
      for (Field field : VK13.class.getFields()) {
        String name = field.getName().replaceFirst("^VK_FORMAT_", "");
        if (declarable.contains(name) && drawsTo(headless, field.getInt(null))) {
          checkColour(headless, name, field.getInt(null));
          checked.add(name);
        }
      }
    }
    assertThat(checked)
        .contains(
            "R5G6B5_UNORM_PACK16",
            "B8G8R8A8_SRGB",
            "R16_SFLOAT",
            "R32G32_SINT",
            "A4R4G4B4_UNORM_PACK16");
  }

  @OnEveryDriver
  void depthAndStencilReadBackAtEitherSampleCount(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      for (int samples : new int[] {1, 4}) {
        Pixels both = fill(headless, VK_FORMAT_D32_SFLOAT_S8_UINT, samples, 0.25, 200);
        assertThat(both.depth(2, 2)).isEqualTo(0.25f);
        assertThat(both.stencil(2, 2)).isEqualTo(200);
        assertThat(fill(headless, VK_FORMAT_D16_UNORM, samples, 0.2).depth(2, 2))
            .isCloseTo(0.2f, within(1e-4f));
      }
      assertThat(fill(headless, VK_FORMAT_S8_UINT, 1, 7).stencil(2, 2)).isEqualTo(7);
    }
  }

  @OnEveryDriver
  void layersOfPresentableAndMultisampledImagesReadBack(Driver driver) {
    try (HeadlessDevice headless = driver.open()) {
      for (int samples : new int[] {1, 4}) {
        int layout = samples == 1 ? VK_IMAGE_LAYOUT_PRESENT_SRC_KHR : LAYOUT;
        Image image = headless.createImage(VK_FORMAT_B8G8R8A8_UNORM, 3, 3, samples, 2);
        headless.prepare(image.layer(0), layout, 1, 0, 0, 1);
        headless.prepare(image.layer(1), layout, 0, 0, 1, 1);

        Pixels pixels = headless.read(image, layout);
        assertThat(pixels.layer(0).argb(2, 2)).isEqualTo(0xFFFF0000);
        assertThat(pixels.layer(1).argb(2, 2)).isEqualTo(0xFF0000FF);
        assertThat(headless.read(image.layer(1), layout))
            .isEqualTo(pixels.layer(1))
            .isNotEqualTo(pixels.layer(0));
      }
    }
  }

  @Test
  void askingForWhatIsNotThereIsRefused() {
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      Pixels pixels = fill(headless, VK_FORMAT_R8_UNORM, 1);
      Image image = headless.createImage(VK_FORMAT_R8_UNORM, 1, 1);

      assertThatThrownBy(() -> pixels.argb(3, 0)).hasMessageContaining("outside 3x3");
      assertThatThrownBy(() -> pixels.get(0, 0, 4)).hasMessageContaining("no channel 4");
      assertThatThrownBy(() -> pixels.depth(0, 0)).hasMessageContaining("no depth");
      assertThatThrownBy(() -> pixels.layer(1)).hasMessageContaining("no layer 1");
      assertThatThrownBy(() -> headless.read(image, VK_IMAGE_LAYOUT_UNDEFINED))
          .hasMessageContaining("UNDEFINED");
    }
  }

  private static void checkColour(HeadlessDevice headless, String name, int format) {
    double sign =
        name.contains("SINT") || name.contains("SNORM") || name.contains("SFLOAT") ? -1 : 1;
    boolean integer = name.contains("INT");
    // An alpha of 1 is what both a one-bit channel and an absent one give.
    double[] values =
        integer ? new double[] {sign * 5, 9, 100, 1} : new double[] {sign * 0.2, 0.6, 0.8, 1};
    Pixels pixels = fill(headless, format, 1, values);
    for (int channel = 0; channel < 4; channel++) {
      boolean present = channel == 3 || name.matches(".*" + "RGB".charAt(channel) + "[0-9].*");
      assertThat((double) pixels.get(2, 1, channel))
          .as("channel %d of %s", channel, name)
          .isCloseTo(present ? values[channel] : 0, within(0.02));
    }
  }

  private static Pixels fill(HeadlessDevice headless, int format, int samples, double... values) {
    try (Image image = headless.createImage(format, 3, 3, samples, 1)) {
      headless.prepare(image, LAYOUT, values);
      return headless.read(image, LAYOUT);
    }
  }

  private static boolean drawsTo(HeadlessDevice headless, int format) {
    try (MemoryStack stack = stackPush()) {
      var properties = VkFormatProperties.calloc(stack);
      vkGetPhysicalDeviceFormatProperties(headless.vk().getPhysicalDevice(), format, properties);
      return (properties.optimalTilingFeatures() & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT) != 0;
    }
  }
}
