package dev.passwright.runtime.table;

import java.util.List;
import java.util.Map;

/**
 * The barriers around a pass.
 *
 * @param fixedLayouts attachments that have one layout throughout a render pass object, whatever
 *     their rows say
 */
public record OuterRows(
    List<BarrierRow> before, List<BarrierRow> after, Map<AttachmentRow, Integer> fixedLayouts) {

  /** The rows for a render pass object, or for dynamic rendering. */
  public static OuterRows of(PassTable table, boolean renderPassObject) {
    return renderPassObject && table.resolvesDepth()
        ? LevelOneRows.outerRows(table)
        : new OuterRows(table.before, table.after, Map.of());
  }
}
