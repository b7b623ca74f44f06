package dev.passwright.runtime.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spi.Table;
import dev.passwright.runtime.table.PassTable;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a pass waits for, of the frame before, on behalf of the passes that continue its images. */
class LaterUsesTest {
  private interface Color {}

  private interface Earlier {}

  private static LaterUses of(Consumer<Table.Attachment> declaration, int usage) {
    PassTable table = PassTable.of(it -> declaration.accept(it.attachment("Color", Color.class)));
    var shape =
        new ImageShape(
            VK_FORMAT_R8_UNORM, 1, 1, 1, 1, 1, usage | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
    return LaterUses.of(Map.of(table.row("Color"), ImagePart.whole(1, "Color", shape)));
  }

  @Test
  void anImageThatOnlyDrawsCanUseNeedsNoBarrier() {
    assertThat(of(Table.Attachment::continuable, 0)).isEqualTo(LaterUses.NONE);
  }

  @Test
  void aPossibleReadIsWaitedForWithNoAccess() {
    assertThat(of(Table.Attachment::continuable, VK_IMAGE_USAGE_TRANSFER_SRC_BIT))
        .isEqualTo(new LaterUses(VK_PIPELINE_STAGE_TRANSFER_BIT, 0));
    assertThat(of(Table.Attachment::continuable, VK_IMAGE_USAGE_SAMPLED_BIT))
        .isEqualTo(new LaterUses(VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, 0));
  }

  @Test
  void aPossibleWriteIsMadeAvailable() {
    assertThat(of(Table.Attachment::continuable, VK_IMAGE_USAGE_TRANSFER_DST_BIT).access())
        .isEqualTo(VK_ACCESS_TRANSFER_WRITE_BIT);
    assertThat(of(Table.Attachment::continuable, VK_IMAGE_USAGE_STORAGE_BIT).access())
        .isEqualTo(VK_ACCESS_SHADER_WRITE_BIT);
  }

  @Test
  void onlyTheFirstPassOfASharedImageWaits() {
    assertThat(of(it -> {}, VK_IMAGE_USAGE_STORAGE_BIT)).isEqualTo(LaterUses.NONE);
    assertThat(of(it -> it.continuable().continues(Earlier.class), VK_IMAGE_USAGE_STORAGE_BIT))
        .isEqualTo(LaterUses.NONE);
  }
}
