package dev.passwright.runtime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spi.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The subpass that a render pass object gains on a device that has to store a sampled attachment.
 */
class RenderPassRowsTest {
  private static final int READ_ONLY = VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;

  private interface Depth {}

  private interface Color {}

  /** As contract level 1 has it: the dependencies of the late store, but not its subpass. */
  private static void levelOne(Table table) {
    table.attachment("Depth", Depth.class);
    table.attachment("Color", Color.class);
    table
        .subpass("Soft")
        .viewMask(0b11)
        .color("Color", VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
        .depth("Depth", READ_ONLY, VK_IMAGE_ASPECT_DEPTH_BIT, 0);
    table.dependency(Table.EXTERNAL, "Soft");
    table.beforeLateStore("Depth", "Soft").src(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, 0);
    table.afterLateStore("Depth");
  }

  @Test
  void aDeviceThatStoresNothingGetsNoExtraSubpass() {
    PassTable table = PassTable.of(RenderPassRowsTest::levelOne);

    RenderPassRows rows = RenderPassRows.of(table, row -> false);

    assertThat(rows.subpasses()).isEqualTo(table.subpasses);
    assertThat(rows.dependencies()).isEqualTo(table.dependencies);
  }

  @Test
  void theStoreComesLastAndWaitsForTheReaders() {
    RenderPassRows rows =
        RenderPassRows.of(PassTable.of(RenderPassRowsTest::levelOne), row -> true);

    assertThat(rows.dependencies())
        .extracting(it -> List.of(it.from, it.to))
        .containsExactly(
            List.of(VK_SUBPASS_EXTERNAL, 0), List.of(0, 1), List.of(1, VK_SUBPASS_EXTERNAL));
    assertThat(rows.dependencies().get(1).srcStages)
        .isEqualTo(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT);
  }

  @Test
  void aLevelOneStoreHasTheViewsOfItsUsesAndPreservesTheOtherImages() {
    SubpassRow store =
        RenderPassRows.of(PassTable.of(RenderPassRowsTest::levelOne), row -> true)
            .subpasses()
            .get(1);

    assertThat(store.viewMask).isEqualTo(0b11);
    assertThat(store.preserved).extracting(it -> it.name).containsExactly("Color");
  }

  @Test
  void aLaterTableDecidesTheSubpassItself() {
    PassTable table =
        PassTable.of(
            it -> {
              levelOne(it);
              it.lateStore("Depth", 0b01);
            });

    SubpassRow store = RenderPassRows.of(table, row -> true).subpasses().get(1);

    assertThat(store.viewMask).isEqualTo(0b01);
    assertThat(store.preserved).isEmpty();
  }
}
