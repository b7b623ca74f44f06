package dev.passwright.runtime.image;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.table.PassTable;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

/** Which images the targets of a pass take. */
class TargetsRulesTest {
  private static final int RGBA = VK_FORMAT_R8G8B8A8_UNORM;
  private static final int USAGE = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT;

  private interface Out {}

  private interface Source {}

  /** Draws to Out, and has a bound texture of another pass. */
  private final PassTable table =
      PassTable.of(
          it -> {
            it.pass("Blur", 0, 0);
            it.attachment("Out", Out.class).usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
            it.texture("Source", Source.class, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
            it.subpass("Draw")
                .color("Out", VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .texture(
                    "Source",
                    VK_IMAGE_VIEW_TYPE_2D,
                    VK_IMAGE_ASPECT_COLOR_BIT,
                    RGBA,
                    1,
                    VK_SHADER_STAGE_FRAGMENT_BIT);
          });

  private final TargetsRules rules =
      new TargetsRules(table, List.of(RGBA, 0), List.of(1, 1), 8, 8, 1);
  private final ImagePart out =
      ImagePart.whole(1, "Out", new ImageShape(RGBA, 8, 8, 1, 2, 1, USAGE));
  private final ImagePart source = image(RGBA, 3, 1, 1, USAGE);

  private static ImagePart image(int format, int size, int samples, int layers, int usage) {
    return ImagePart.whole(
        2, "Other", new ImageShape(format, size, size, samples, 1, layers, usage));
  }

  private AbstractThrowableAssert<?, ?> drawingTo(ImagePart image) {
    return check(image, out);
  }

  private AbstractThrowableAssert<?, ?> sampling(ImagePart image) {
    return check(out, image);
  }

  private AbstractThrowableAssert<?, ?> check(ImagePart drawn, ImagePart sampled) {
    return assertThatCode(
        () -> rules.check(Map.of(table.row("Out"), drawn, table.row("Source"), sampled)));
  }

  @Test
  void anAttachmentHasTheFormatSamplesSizeLayersAndUsageOfThePass() {
    drawingTo(image(RGBA, 8, 1, 1, USAGE)).doesNotThrowAnyException();
    drawingTo(image(VK_FORMAT_R8_UNORM, 8, 1, 1, USAGE))
        .hasMessageContainingAll("Blur.Out", "R8_UNORM", "R8G8B8A8_UNORM");
    drawingTo(image(RGBA, 8, 4, 1, USAGE)).hasMessageContaining("4 samples");
    drawingTo(image(RGBA, 9, 1, 1, USAGE)).hasMessageContainingAll("9x9", "8x8");
    drawingTo(image(RGBA, 8, 1, 2, USAGE)).hasMessageContaining("Image.layers");
    drawingTo(image(RGBA, 8, 1, 1, VK_IMAGE_USAGE_SAMPLED_BIT))
        .hasMessageContaining("lacks the usage COLOR_ATTACHMENT");
  }

  @Test
  void aBoundTextureHasAnySizeButTheKindThatShadersDeclare() {
    sampling(source).doesNotThrowAnyException();
    sampling(image(VK_FORMAT_R16_SFLOAT, 3, 1, 1, USAGE)).doesNotThrowAnyException();
    sampling(image(VK_FORMAT_R8_UINT, 3, 1, 1, USAGE))
        .hasMessageContainingAll("Blur.Source", "R8_UINT");
    sampling(image(VK_FORMAT_D32_SFLOAT, 3, 1, 1, USAGE)).hasMessageContaining("D32_SFLOAT");
    sampling(image(RGBA, 3, 4, 1, USAGE)).hasMessageContaining("4 samples");
    sampling(image(RGBA, 3, 1, 2, USAGE)).hasMessageContaining("array = true");
  }

  @Test
  void whatIsDrawnToCanBeSampledOnlyAtAnotherLevel() {
    sampling(out).hasMessageContaining("is the same image as Out");
    sampling(out.atLevel(1)).doesNotThrowAnyException();
  }

  @Test
  void onlyThePassesOwnImagesCanBeLeftToBeAllocated() {
    assertThatCode(() -> rules.check(Map.of(table.row("Source"), source)))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> rules.check(Map.of(table.row("Out"), out)))
        .hasMessageContainingAll("Blur.Source", "another pass");
  }
}
