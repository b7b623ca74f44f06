package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The subpasses and dependencies of a render pass object: the table's, and then those of each late
 * store that this device needs.
 */
public record RenderPassRows(List<SubpassRow> subpasses, List<BarrierRow> dependencies) {
  /** The rows for a device on which these attachments have a store other than NONE. */
  public static RenderPassRows of(PassTable table, Predicate<AttachmentRow> stored) {
    List<SubpassRow> subpasses = new ArrayList<>(table.subpasses);
    List<BarrierRow> dependencies = new ArrayList<>(table.dependencies);
    for (AttachmentRow row : table.attached()) {
      if (!row.lateStore.isEmpty() && stored.test(row)) {
        int index = subpasses.size();
        LateStoreRow store =
            row.lateSubpass != null ? row.lateSubpass : LevelOneRows.lateStore(table, row);
        List<AttachmentRow> preserved = store.preserved().stream().map(table::row).toList();
        subpasses.add(new SubpassRow(table, index, row, store.viewMask(), preserved));
        row.lateStore.forEach(it -> dependencies.add(numbered(it, index)));
      }
    }
    return new RenderPassRows(subpasses, dependencies);
  }

  private static BarrierRow numbered(BarrierRow row, int store) {
    boolean leaves = row.to == VK_SUBPASS_EXTERNAL;
    return new BarrierRow.Builder()
        .between(leaves ? store : row.from, leaves ? row.to : store)
        .src(row.srcStages, row.srcAccess)
        .dst(row.dstStages, row.dstAccess)
        .build();
  }
}
