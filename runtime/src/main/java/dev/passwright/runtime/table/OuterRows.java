package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The barriers around a pass.
 *
 * <p>They are the table's, with one exception. The validation layer takes an attachment that is
 * only the target of depth resolves for unused, and reports its transitions as hazards. So such an
 * attachment has one layout throughout a render pass object, and barriers do the transitions, with
 * the masks of the external dependencies.
 *
 * @param fixedLayouts the one layout of each such attachment
 */
public record OuterRows(
    List<BarrierRow> before, List<BarrierRow> after, Map<AttachmentRow, Integer> fixedLayouts) {
  /** The rows for a render pass object, or for dynamic rendering. */
  public static OuterRows of(PassTable table, boolean renderPassObject) {
    var rows =
        new OuterRows(new ArrayList<>(table.before), new ArrayList<>(table.after), new HashMap<>());
    if (renderPassObject && table.resolvesDepth()) {
      for (AttachmentRow row : table.attached()) {
        List<SubpassRow> users =
            table.subpasses.stream()
                .filter(subpass -> RenderPassRows.used(subpass).anyMatch(row::equals))
                .toList();
        if (row.initialLayout != row.finalLayout
            && users.stream().allMatch(user -> resolvesInto(user, row))) {
          rows.moveTransitions(table, row, users.get(0), users.get(users.size() - 1));
        }
      }
    }
    return rows;
  }

  private static boolean resolvesInto(SubpassRow subpass, AttachmentRow row) {
    return subpass.depthResolve != null && subpass.depthResolve.target().row() == row;
  }

  private void moveTransitions(
      PassTable table, AttachmentRow row, SubpassRow first, SubpassRow last) {
    int layout = requireNonNull(first.depthResolve).target().layout();
    fixedLayouts.put(row, layout);
    if (row.initialLayout != layout) {
      BarrierRow barrier = BarrierRow.add(before, row).layouts(row.initialLayout, layout);
      copyMasks(table, VK_SUBPASS_EXTERNAL, first.index, barrier);
    }
    if (row.finalLayout != layout) {
      BarrierRow barrier = BarrierRow.add(after, row).layouts(layout, row.finalLayout);
      copyMasks(table, last.index, VK_SUBPASS_EXTERNAL, barrier);
    }
  }

  /** A transition at the edge of a pass always has a dependency of its own. */
  private static void copyMasks(PassTable table, int from, int to, BarrierRow barrier) {
    for (BarrierRow dependency : table.dependencies) {
      if (dependency.from == from && dependency.to == to) {
        barrier
            .src(barrier.srcStages | dependency.srcStages, barrier.srcAccess | dependency.srcAccess)
            .dst(
                barrier.dstStages | dependency.dstStages, barrier.dstAccess | dependency.dstAccess);
      }
    }
  }
}
