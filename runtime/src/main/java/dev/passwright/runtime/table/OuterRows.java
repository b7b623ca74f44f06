package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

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
      before.add(
          transition(table, row, VK_SUBPASS_EXTERNAL, first.index)
              .layouts(row.initialLayout, layout)
              .build());
    }
    if (row.finalLayout != layout) {
      after.add(
          transition(table, row, last.index, VK_SUBPASS_EXTERNAL)
              .layouts(layout, row.finalLayout)
              .build());
    }
  }

  /** A transition at the edge of a pass always has a dependency of its own, whose masks it gets. */
  private static BarrierRow.Builder transition(
      PassTable table, AttachmentRow row, int from, int to) {
    List<BarrierRow> own =
        table.dependencies.stream().filter(it -> it.from == from && it.to == to).toList();
    return new BarrierRow.Builder(() -> row)
        .src(union(own, it -> it.srcStages), union(own, it -> it.srcAccess))
        .dst(union(own, it -> it.dstStages), union(own, it -> it.dstAccess));
  }

  private static int union(List<BarrierRow> rows, ToIntFunction<BarrierRow> mask) {
    return rows.stream().mapToInt(mask).reduce(0, (a, b) -> a | b);
  }
}
