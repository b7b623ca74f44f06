package dev.passwright.runtime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK13;
import org.lwjgl.vulkan.VK14;

/** What the runtime knows of a format from its number. */
class FormatsTest {
  @Test
  void eachKnownFormatHasVulkansName() throws IllegalAccessException {
    Map<String, String> known = new HashMap<>();
    for (Field field : VK14.class.getFields()) {
      if (field.getName().startsWith("VK_FORMAT_")
          && !field.getName().startsWith("VK_FORMAT_FEATURE_")
          && Formats.isKnown(field.getInt(null))) {
        known.put(field.getName(), "VK_FORMAT_" + Formats.name(field.getInt(null)));
      }
    }
    assertThat(known).hasSize(140).allSatisfy((theirs, ours) -> assertThat(ours).isEqualTo(theirs));
  }

  @Test
  void aLaterFormatNeedsItsVersionOrItsExtension() {
    int format = VK13.VK_FORMAT_A4R4G4B4_UNORM_PACK16;
    assertThat(Formats.missing(format, VK_API_VERSION_1_0, name -> false))
        .hasValue("Vulkan 1.3 or VK_EXT_4444_formats");
    assertThat(Formats.missing(format, VK_API_VERSION_1_0, "VK_EXT_4444_formats"::equals))
        .isEmpty();
    assertThat(Formats.missing(format, VK13.VK_API_VERSION_1_3, name -> false)).isEmpty();
  }

  @Test
  void bitsComeAsRedGreenBlueAlphaWhateverThePacking() {
    assertThat(Formats.bits(VK_FORMAT_A2B10G10R10_UINT_PACK32)).containsExactly(10, 10, 10, 2);
    assertThat(Formats.bits(VK14.VK_FORMAT_A8_UNORM)).containsExactly(0, 0, 0, 8);
  }

  @Test
  void aRunTimeColourIsNeitherIntegerNorCompressedNorDepth() {
    for (int format :
        new int[] {
          VK_FORMAT_R8_UINT, VK_FORMAT_BC1_RGB_UNORM_BLOCK, VK_FORMAT_D16_UNORM, VK_FORMAT_UNDEFINED
        }) {
      assertThatThrownBy(() -> Formats.requireRuntime("Screen", VK_IMAGE_ASPECT_COLOR_BIT, format))
          .hasMessageContainingAll("Screen", Formats.name(format));
    }
  }
}
