package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The subpasses and dependencies of a render pass object.
 *
 * <p>They are the table's, with one exception. A store is ordered behind accesses through the
 * attachment, but not behind reads of the same image as a texture. So where such an attachment is
 * really stored, an empty subpass at the end moves the store behind a dependency.
 */
public record RenderPassRows(List<SubpassRow> subpasses, List<BarrierRow> dependencies) {
  /** The rows for a device on which these attachments have a store other than NONE. */
  public static RenderPassRows of(PassTable table, Predicate<AttachmentRow> stored) {
    var rows =
        new RenderPassRows(new ArrayList<>(table.subpasses), new ArrayList<>(table.dependencies));
    for (AttachmentRow row : table.attached()) {
      if (!row.lateStore.isEmpty() && stored.test(row)) {
        rows.storeLate(table, row);
      }
    }
    return rows;
  }

  private void storeLate(PassTable table, AttachmentRow row) {
    int store = subpasses.size();
    Set<AttachmentRow> preserved = new LinkedHashSet<>();
    for (BarrierRow planned : row.lateStore) {
      var dependency =
          new BarrierRow.Builder()
              .src(planned.srcStages, planned.srcAccess)
              .dst(planned.dstStages, planned.dstAccess);
      if (planned.to == VK_SUBPASS_EXTERNAL) {
        dependencies.add(dependency.between(store, VK_SUBPASS_EXTERNAL).build());
      } else {
        dependencies.add(dependency.between(planned.from, store).build());
        SubpassRow source = table.subpasses.get(planned.from);
        used(source).forEachOrdered(preserved::add);
        preserved.addAll(source.preserved);
      }
    }
    preserved.remove(row);
    int views =
        table.subpasses.stream()
            .filter(it -> used(it).anyMatch(row::equals))
            .mapToInt(it -> it.viewMask)
            .reduce(0, (a, b) -> a | b);
    subpasses.add(new SubpassRow(table, store, row, views, List.copyOf(preserved)));
  }

  static Stream<AttachmentRow> used(SubpassRow subpass) {
    DepthResolve resolve = subpass.depthResolve;
    return Stream.of(
            subpass.colors.stream().flatMap(Stream::ofNullable),
            subpass.resolves.stream().flatMap(Stream::ofNullable),
            subpass.inputs.stream().flatMap(Stream::ofNullable),
            Stream.ofNullable(subpass.depth),
            Stream.ofNullable(resolve).map(DepthResolve::target))
        .flatMap(references -> references.map(Reference::row));
  }
}
