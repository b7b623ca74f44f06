package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.vkCreateRenderPass;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.BarrierRow;
import dev.passwright.runtime.table.OuterRows;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.RenderPassRows;
import dev.passwright.runtime.table.SubpassRow;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassMultiviewCreateInfo;
import org.lwjgl.vulkan.VkSubpassDependency;
import org.lwjgl.vulkan.VkSubpassDescription;

/** Fills the structs of {@code vkCreateRenderPass}. */
final class RenderPassInfo {
  private final SettledPass settled;
  private final PassTable table;
  private final List<AttachmentRow> attached;
  private final BitSet loaded;
  final RenderPassRows rows;
  private final Map<AttachmentRow, Integer> fixedLayouts;

  /** Large passes outgrow LWJGL's stack. */
  final Memory memory = new Memory();

  RenderPassInfo(SettledPass settled, BitSet loaded) {
    this.loaded = loaded;
    this.settled = settled;
    this.table = settled.table();
    this.attached = table.attached();
    this.rows = settled.renderPassRows();
    this.fixedLayouts = OuterRows.of(settled.table(), true).fixedLayouts();
  }

  long create(VkDevice vk) {
    long[] handle = {0};
    try {
      Calls.check(vkCreateRenderPass(vk, fill(), null, handle), "vkCreateRenderPass", table.name);
    } finally {
      java.lang.ref.Reference.reachabilityFence(memory);
    }
    return handle[0];
  }

  VkRenderPassCreateInfo fill() {
    var info =
        VkRenderPassCreateInfo.create(memory.allocate(VkRenderPassCreateInfo.SIZEOF))
            .sType$Default()
            .pAttachments(attachments())
            .pSubpasses(subpasses())
            .pDependencies(dependencies());
    if (table.multiview()) {
      info.pNext(
          VkRenderPassMultiviewCreateInfo.create(
                  memory.allocate(VkRenderPassMultiviewCreateInfo.SIZEOF))
              .sType$Default()
              .pViewMasks(
                  memory.ints(
                      rows.subpasses().stream().mapToInt(subpass -> subpass.viewMask).toArray()))
              .pCorrelationMasks(memory.ints(table.correlatedViews())));
    }
    return info;
  }

  int indexOf(AttachmentRow row) {
    return attached.indexOf(row);
  }

  private VkAttachmentDescription.Buffer attachments() {
    var all =
        VkAttachmentDescription.create(
            memory.allocate(attached.size() * VkAttachmentDescription.SIZEOF), attached.size());
    for (int i = 0; i < attached.size(); i++) {
      AttachmentRow row = attached.get(i);
      boolean stencil = (settled.aspects(row) & VK_IMAGE_ASPECT_STENCIL_BIT) != 0;
      boolean loads = loaded.get(row.index);
      int stencilLoad =
          loads ? row.whenLoaded(VK_IMAGE_ASPECT_STENCIL_BIT, row.stencilLoad) : row.stencilLoad;
      all.get(i)
          .format(settled.format(row))
          .samples(settled.samples(row))
          .loadOp(
              settled.load(
                  row, loads ? row.whenLoaded(~VK_IMAGE_ASPECT_STENCIL_BIT, row.load) : row.load))
          .storeOp(settled.store(row.store))
          .stencilLoadOp(stencil ? settled.load(row, stencilLoad) : VK_ATTACHMENT_LOAD_OP_DONT_CARE)
          .stencilStoreOp(
              stencil ? settled.store(row.stencilStore) : VK_ATTACHMENT_STORE_OP_DONT_CARE)
          .initialLayout(
              fixedLayouts.getOrDefault(row, loads ? row.loadedLayout : row.initialLayout))
          .finalLayout(fixedLayouts.getOrDefault(row, row.finalLayout));
    }
    return all;
  }

  private VkSubpassDescription.Buffer subpasses() {
    int count = rows.subpasses().size();
    var all =
        VkSubpassDescription.create(memory.allocate(count * VkSubpassDescription.SIZEOF), count);
    for (SubpassRow subpass : rows.subpasses()) {
      VkSubpassDescription description =
          all.get(subpass.index)
              .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
              .pInputAttachments(references(subpass.inputs))
              .colorAttachmentCount(settled.colorSlots(subpass).size())
              .pColorAttachments(references(settled.colorSlots(subpass)))
              .pPreserveAttachments(
                  memory.ints(subpass.preserved.stream().mapToInt(this::indexOf).toArray()));
      if (subpass.resolves.stream().anyMatch(Objects::nonNull)) {
        description.pResolveAttachments(references(subpass.resolves));
      }
      if (subpass.depth != null) {
        description.pDepthStencilAttachment(
            references(Collections.singletonList(subpass.depth)).get(0));
      }
    }
    return all;
  }

  private VkAttachmentReference.Buffer references(List<@Nullable Reference> references) {
    var all =
        VkAttachmentReference.create(
            memory.allocate(references.size() * VkAttachmentReference.SIZEOF), references.size());
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference == null) {
        all.get(i).set(VK_ATTACHMENT_UNUSED, VK_IMAGE_LAYOUT_UNDEFINED);
      } else {
        all.get(i).set(indexOf(reference.row()), reference.layout());
      }
    }
    return all;
  }

  private VkSubpassDependency.Buffer dependencies() {
    int count = rows.dependencies().size();
    var all =
        VkSubpassDependency.create(memory.allocate(count * VkSubpassDependency.SIZEOF), count);
    for (int i = 0; i < count; i++) {
      BarrierRow row = rows.dependencies().get(i);
      all.get(i)
          .set(
              row.from,
              row.to,
              settled.stages(row.srcStages),
              settled.stages(row.dstStages),
              row.srcAccess,
              row.dstAccess,
              row.flags);
    }
    return all;
  }
}
