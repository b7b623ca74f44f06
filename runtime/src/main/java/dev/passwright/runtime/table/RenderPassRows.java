package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import java.util.ArrayList;
import java.util.List;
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
    var store = new SubpassRow(table, subpasses.size(), "the store of " + row.name);
    subpasses.add(store);
    table.subpasses.stream()
        .filter(it -> used(it).anyMatch(row::equals))
        .forEach(user -> store.viewMask |= user.viewMask);
    if ((row.usage & VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) != 0) {
      store.input(row.name, row.sampledLayout);
    } else {
      store.depth(row.name, row.sampledLayout, 0, 0);
    }
    for (BarrierRow planned : row.lateStore) {
      BarrierRow dependency =
          BarrierRow.add(dependencies, null)
              .src(planned.srcStages, planned.srcAccess)
              .dst(planned.dstStages, planned.dstAccess);
      if (planned.to == VK_SUBPASS_EXTERNAL) {
        dependency.from = store.index;
        dependency.to = VK_SUBPASS_EXTERNAL;
      } else {
        dependency.from = planned.from;
        dependency.to = store.index;
        SubpassRow source = table.subpasses.get(planned.from);
        Stream.concat(used(source), source.preserved.stream())
            .filter(other -> other != row && !store.preserved.contains(other))
            .forEachOrdered(store.preserved::add);
      }
    }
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
