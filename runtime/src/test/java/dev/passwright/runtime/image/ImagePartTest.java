package dev.passwright.runtime.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Levels, layers and slices, and which of them share a layout. */
class ImagePartTest {
  private final ImagePart array = image(false);
  private final ImagePart volume = image(true);

  private static ImagePart image(boolean volume) {
    return ImagePart.whole(
        1,
        "Fog",
        new ImageShape(
            VK_FORMAT_R8_UNORM, 16, 2, 1, 4, 8, VK_IMAGE_USAGE_SAMPLED_BIT, volume, false));
  }

  @Test
  void aLevelIsHalvedButNeverUnderOnePixel() {
    assertThat(List.of(array.atLevel(3).width(), array.atLevel(3).height())).containsExactly(2, 1);
  }

  @Test
  void layersCountFromThoseOfThePart() {
    assertThat(array.someLayers(2, 4).someLayers(1, 2)).isEqualTo(array.someLayers(3, 2));
    assertThatThrownBy(() -> array.someLayers(2, 4).someLayers(3, 2))
        .hasMessageContaining("has 4 layers");
    assertThatThrownBy(() -> array.someLayers(1, Integer.MAX_VALUE))
        .hasMessageContaining("has 8 layers");
  }

  @Test
  void aVolumeLosesSlicesWithEachLevelAndAnArrayKeepsItsLayers() {
    assertThat(volume.atLevel(2).layers()).isEqualTo(2);
    assertThat(array.atLevel(2).layers()).isEqualTo(8);
    assertThatThrownBy(() -> volume.someLayers(7, 1).atLevel(1))
        .hasMessageContaining("has 4 layers");
  }

  @Test
  void layersLieApartButSlicesOfOneLevelDoNot() {
    assertThat(array.someLayers(0, 2).overlaps(array.someLayers(1, 1))).isTrue();
    assertThat(array.someLayers(0, 2).overlaps(array.someLayers(2, 1))).isFalse();
    assertThat(volume.someLayers(0, 2).overlaps(volume.someLayers(2, 1))).isTrue();
    assertThat(volume.overlaps(volume.atLevel(1))).isFalse();
  }
}
