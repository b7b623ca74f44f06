package dev.passwright.integration.device;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.RenderPassRows;
import dev.passwright.runtime.table.SubpassRow;
import org.junit.jupiter.api.Test;

/** The subpass that the runtime adds for a late store. The layer cannot judge its preserve list. */
class LateStoreTest {
  private final PassTable table =
      PassTable.of(
          rows -> {
            rows.attachment("Color", Object.class);
            rows.attachment("Depth", String.class);
            rows.subpass("Draw")
                .color("Color", VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .depth("Depth", VK_IMAGE_LAYOUT_GENERAL, VK_IMAGE_ASPECT_DEPTH_BIT, 0)
                .viewMask(0b11);
            rows.beforeLateStore("Depth", "Draw");
            rows.afterLateStore("Depth");
          });

  @Test
  void itHasTheImageInAllItsViewsAndPreservesTheRest() {
    RenderPassRows rows = RenderPassRows.of(table, row -> true);

    assertThat(rows.subpasses()).hasSize(2);
    SubpassRow store = rows.subpasses().get(1);
    assertThat(requireNonNull(store.depth).row()).isSameAs(table.row("Depth"));
    assertThat(store.viewMask).isEqualTo(0b11);
    assertThat(store.preserved).containsExactly(table.row("Color"));
    assertThat(rows.dependencies())
        .extracting(it -> it.from + " " + it.to)
        .containsExactly("0 1", "1 " + VK_SUBPASS_EXTERNAL);
  }

  @Test
  void aStoreOfNoneGetsNone() {
    RenderPassRows rows = RenderPassRows.of(table, row -> false);

    assertThat(rows.subpasses()).hasSize(1);
    assertThat(rows.dependencies()).isEmpty();
  }
}
