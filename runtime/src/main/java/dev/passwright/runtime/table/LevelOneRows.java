package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Fills in what tables of contract level 1 left to the runtime. Later tables say it themselves. */
final class LevelOneRows {
  private LevelOneRows() {}

  /**
   * The validation layer reports the transitions of an attachment that only depth resolves use as
   * hazards. So barriers make them, with the masks of the external dependencies.
   */
  static OuterRows outerRows(PassTable table) {
    List<BarrierRow> before = new ArrayList<>(table.before);
    List<BarrierRow> after = new ArrayList<>(table.after);
    Map<AttachmentRow, Integer> fixedLayouts = new HashMap<>();
    for (AttachmentRow row : table.attached()) {
      List<SubpassRow> users = users(table, row);
      if (row.initialLayout == row.finalLayout
          || !users.stream().allMatch(user -> resolvesInto(user, row))) {
        continue;
      }
      int layout = requireNonNull(users.get(0).depthResolve).target().layout();
      fixedLayouts.put(row, layout);
      if (row.initialLayout != layout) {
        var barrier = transition(table, row, VK_SUBPASS_EXTERNAL, users.get(0).index);
        before.add(barrier.layouts(row.initialLayout, layout).build());
      }
      if (row.finalLayout != layout) {
        var barrier =
            transition(table, row, users.get(users.size() - 1).index, VK_SUBPASS_EXTERNAL);
        after.add(barrier.layouts(layout, row.finalLayout).build());
      }
    }
    return new OuterRows(before, after, fixedLayouts);
  }

  /** A late store has the views of all uses, and preserves what its sources hold. */
  static LateStoreRow lateStore(PassTable table, AttachmentRow row) {
    Set<String> preserved = new LinkedHashSet<>();
    for (BarrierRow dependency : row.lateStore) {
      if (dependency.to != VK_SUBPASS_EXTERNAL) {
        SubpassRow source = table.subpasses.get(dependency.from);
        Stream.concat(used(source), source.preserved.stream())
            .forEach(it -> preserved.add(it.name));
      }
    }
    preserved.remove(row.name);
    int views = users(table, row).stream().mapToInt(it -> it.viewMask).reduce(0, (a, b) -> a | b);
    return new LateStoreRow(views, List.copyOf(preserved));
  }

  private static boolean resolvesInto(SubpassRow subpass, AttachmentRow row) {
    return subpass.depthResolve != null && subpass.depthResolve.target().row() == row;
  }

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

  private static List<SubpassRow> users(PassTable table, AttachmentRow row) {
    return table.subpasses.stream().filter(it -> used(it).anyMatch(row::equals)).toList();
  }

  private static Stream<AttachmentRow> used(SubpassRow subpass) {
    return Stream.of(
            subpass.colors.stream().flatMap(Stream::ofNullable),
            subpass.resolves.stream().flatMap(Stream::ofNullable),
            subpass.inputs.stream().flatMap(Stream::ofNullable),
            Stream.ofNullable(subpass.depth),
            Stream.ofNullable(subpass.depthResolve).map(DepthResolve::target))
        .flatMap(references -> references.map(Reference::row));
  }
}
