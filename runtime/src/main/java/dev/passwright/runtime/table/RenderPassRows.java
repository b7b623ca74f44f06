package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;
import static org.lwjgl.vulkan.VK13.VK_ATTACHMENT_STORE_OP_NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The subpasses and dependencies of a render pass object.
 *
 * <p>They are the table's, with one exception. A store is ordered behind accesses through the
 * attachment, but not behind reads of the same image as a texture. So an attachment that is sampled
 * and really stored gets an empty subpass at the end, which moves the store behind a dependency.
 */
public record RenderPassRows(List<SubpassRow> subpasses, List<BarrierRow> dependencies) {
  /** The rows for a device with or without store op NONE. */
  public static RenderPassRows of(PassTable table, boolean hasStoreOpNone) {
    var rows =
        new RenderPassRows(new ArrayList<>(table.subpasses), new ArrayList<>(table.dependencies));
    for (AttachmentRow row : table.attached()) {
      boolean stored = !hasStoreOpNone || row.store != VK_ATTACHMENT_STORE_OP_NONE;
      if (row.sampledLayout != VK_IMAGE_LAYOUT_UNDEFINED && stored) {
        rows.storeLate(table, row);
      }
    }
    return rows;
  }

  private void storeLate(PassTable table, AttachmentRow row) {
    List<SubpassRow> users =
        table.subpasses.stream().filter(it -> used(it).anyMatch(row::equals)).toList();
    SubpassRow last = users.get(users.size() - 1);
    var store = new SubpassRow(table, subpasses.size(), "the store of " + row.name);
    subpasses.add(store);
    users.forEach(user -> store.viewMask |= user.viewMask);
    if (SubpassRow.positionOf(row, last.inputs) == VK_ATTACHMENT_UNUSED) {
      store.depth = last.depth;
    } else {
      store.input(row.name, row.sampledLayout);
    }

    boolean color = row.sampledLayout == VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
    int stage =
        color
            ? VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT
            : VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
    int write =
        color ? VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT : VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
    for (SubpassRow source : table.subpasses.subList(last.index, table.subpasses.size())) {
      depend(source.index, store.index).src(stage, write).dst(stage, write);
      Stream.concat(used(source), source.preserved.stream())
          .filter(other -> other != row && !store.preserved.contains(other))
          .forEachOrdered(store.preserved::add);
    }
    for (BarrierRow out : table.dependencies) {
      if (out.from == last.index && out.to == VK_SUBPASS_EXTERNAL) {
        depend(store.index, out.to)
            .src(out.srcStages, out.srcAccess)
            .dst(out.dstStages, out.dstAccess);
      }
    }
  }

  private BarrierRow depend(int from, int to) {
    BarrierRow dependency = BarrierRow.add(dependencies, null);
    dependency.from = from;
    dependency.to = to;
    return dependency;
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
