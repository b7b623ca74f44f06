package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_AVERAGE_BIT;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_NONE;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
import static org.lwjgl.vulkan.VK13.VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.DepthResolve;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.ScopeRow;
import dev.passwright.runtime.table.SubpassRow;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** The {@code VkRenderingInfo} of one scope. */
final class RenderingInfo {
  /**
   * A {@code VkRenderingAttachmentInfo} and the attachments that it names; -1 for no resolve.
   *
   * @param whenLoaded what {@code load} becomes when a begin chooses to load the image
   */
  private record Entry(
      long address, int image, int resolve, int load, int whenLoaded, @Nullable Entry next) {}

  final long address;

  private final SettledPass settled;

  /** Linked, as those of {@link DynamicEncoder} are. */
  private @Nullable Entry first;

  RenderingInfo(SettledPass settled, ScopeRow scope, Memory memory) {
    this.settled = settled;
    int count = scope.colors.size();
    var infos =
        VkRenderingAttachmentInfo.create(
            memory.allocate((count + 2) * VkRenderingAttachmentInfo.SIZEOF), count + 2);
    infos.forEach(VkRenderingAttachmentInfo::sType$Default);
    for (int i = 0; i < count; i++) {
      ScopeRow.Slot slot = scope.colors.get(i);
      if (slot != null) {
        boolean integer = Formats.isInteger(settled.format(slot.image().row()));
        add(
            infos.get(i),
            VK_IMAGE_ASPECT_COLOR_BIT,
            slot,
            scope.resolves.get(i),
            integer ? VK_RESOLVE_MODE_SAMPLE_ZERO_BIT : VK_RESOLVE_MODE_AVERAGE_BIT);
      }
    }
    SubpassRow subpass = scope.subpasses.get(0);
    VkRenderingInfo info =
        VkRenderingInfo.create(memory.allocate(VkRenderingInfo.SIZEOF))
            .sType$Default()
            .flags(subpass.secondary ? VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT : 0)
            .viewMask(subpass.viewMask)
            .pColorAttachments(infos.slice(0, count));
    DepthResolve resolve = scope.depthResolve;
    Reference target = resolve == null ? null : resolve.target();
    if (scope.depth != null && has(scope.depth, VK_IMAGE_ASPECT_DEPTH_BIT)) {
      add(
          infos.get(count),
          VK_IMAGE_ASPECT_DEPTH_BIT,
          scope.depth,
          target,
          resolve == null ? 0 : resolve.depthMode());
      info.pDepthAttachment(infos.get(count));
    }
    if (scope.stencil != null && has(scope.stencil, VK_IMAGE_ASPECT_STENCIL_BIT)) {
      add(
          infos.get(count + 1),
          VK_IMAGE_ASPECT_STENCIL_BIT,
          scope.stencil,
          target,
          resolve == null ? 0 : resolve.stencilMode());
      info.pStencilAttachment(infos.get(count + 1));
    }
    address = info.address();
  }

  void setTargets(TargetHandles handles) {
    VkRenderingInfo.nlayerCount(address, handles.layers);
    for (Entry entry = first; entry != null; entry = entry.next) {
      VkRenderingAttachmentInfo.nimageView(entry.address, handles.views[entry.image]);
      if (entry.resolve >= 0) {
        VkRenderingAttachmentInfo.nresolveImageView(entry.address, handles.views[entry.resolve]);
      }
    }
  }

  void setClear(AttachmentRow row, long value) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.image == row.index) {
        memCopy(value, entry.address + VkRenderingAttachmentInfo.CLEARVALUE, VkClearValue.SIZEOF);
      }
    }
  }

  void setLoaded(BitSet loaded) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      VkRenderingAttachmentInfo.nloadOp(
          entry.address, loaded.get(entry.image) ? entry.whenLoaded : entry.load);
    }
  }

  private boolean has(ScopeRow.Slot slot, int aspect) {
    return (settled.aspects(slot.image().row()) & aspect) != 0;
  }

  private void add(
      VkRenderingAttachmentInfo info,
      int aspect,
      ScopeRow.Slot slot,
      @Nullable Reference resolve,
      int mode) {
    AttachmentRow row = slot.image().row();
    int load = settled.load(row, slot.load());
    int whenLoaded = row.whenLoaded(aspect, load);
    info.imageLayout(slot.image().layout()).loadOp(load).storeOp(slot.store());
    int resolved = -1;
    if (resolve != null && mode != VK_RESOLVE_MODE_NONE) {
      info.resolveMode(mode).resolveImageLayout(resolve.layout());
      resolved = resolve.row().index;
    }
    first = new Entry(info.address(), row.index, resolved, load, whenLoaded, first);
  }
}
