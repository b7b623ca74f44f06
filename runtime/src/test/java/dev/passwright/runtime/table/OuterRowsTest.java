package dev.passwright.runtime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spi.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK12;

/** The barriers round a pass whose depth resolve has a target that nothing else uses. */
class OuterRowsTest {
  private static final int DRAWING = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
  private static final int READING = VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL;

  private interface Samples {}

  private interface Resolved {}

  private static PassTable resolving(int initialLayout, int finalLayout) {
    return PassTable.of(
        table -> {
          table.attachment("Samples", Samples.class).layouts(VK_IMAGE_LAYOUT_UNDEFINED, DRAWING);
          table.attachment("Resolved", Resolved.class).layouts(initialLayout, finalLayout);
          table
              .subpass("Draw")
              .depth("Samples", DRAWING, VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_DEPTH_BIT)
              .resolveDepthTo("Resolved", DRAWING, VK12.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT, 0);
          table
              .dependency("Draw", Table.EXTERNAL)
              .dst(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT);
        });
  }

  @Test
  void aLevelOneTargetChangesLayoutOutsideTheRenderPassObject() {
    PassTable table = resolving(VK_IMAGE_LAYOUT_UNDEFINED, READING);

    OuterRows rows = OuterRows.of(table, true);

    assertThat(rows.fixedLayouts()).isEqualTo(Map.of(table.row("Resolved"), DRAWING));
    assertThat(rows.before()).extracting(it -> it.newLayout).containsExactly(DRAWING);
    assertThat(rows.after())
        .extracting(it -> List.of(it.oldLayout, it.newLayout, it.dstAccess))
        .containsExactly(List.of(DRAWING, READING, VK_ACCESS_SHADER_READ_BIT));
  }

  @Test
  void aTableThatKeepsTheLayoutIsLeftAsItIs() {
    assertThat(OuterRows.of(resolving(DRAWING, DRAWING), true))
        .isEqualTo(new OuterRows(List.of(), List.of(), Map.of()));
  }

  @Test
  void dynamicRenderingHasItsOwnBarriers() {
    assertThat(OuterRows.of(resolving(VK_IMAGE_LAYOUT_UNDEFINED, READING), false))
        .isEqualTo(new OuterRows(List.of(), List.of(), Map.of()));
  }
}
