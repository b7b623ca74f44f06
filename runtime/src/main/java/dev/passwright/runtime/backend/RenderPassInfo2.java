package dev.passwright.runtime.backend;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;

import dev.passwright.runtime.table.BarrierRow;
import dev.passwright.runtime.table.DepthResolve;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.JNI;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentDescription2;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkSubpassDependency2;
import org.lwjgl.vulkan.VkSubpassDescription;
import org.lwjgl.vulkan.VkSubpassDescription2;
import org.lwjgl.vulkan.VkSubpassDescriptionDepthStencilResolve;

/**
 * Fills the structs of {@code vkCreateRenderPass2}: those of the first version, plus depth
 * resolves.
 */
final class RenderPassInfo2 {
  private final SettledPass settled;
  private final PassTable table;
  private final RenderPassInfo first;
  private final Memory memory;

  RenderPassInfo2(SettledPass settled, BitSet loaded) {
    this.settled = settled;
    this.table = settled.table();
    this.first = new RenderPassInfo(settled, loaded);
    this.memory = first.memory;
  }

  long create(VkDevice vk) {
    VkRenderPassCreateInfo old = first.fill();
    var info =
        VkRenderPassCreateInfo2.create(memory.allocate(VkRenderPassCreateInfo2.SIZEOF))
            .sType$Default()
            .pAttachments(attachments(requireNonNull(old.pAttachments())))
            .pSubpasses(subpasses(old.pSubpasses()))
            .pDependencies(dependencies())
            .pCorrelatedViewMasks(memory.ints(table.correlatedViews()));
    long[] handle = {0};
    try {
      long create = DeviceFunction.CREATE_RENDER_PASS_2.of(vk);
      int result = JNI.callPPPPI(vk.address(), info.address(), 0, handle, create);
      Calls.check(result, "vkCreateRenderPass2", table.name);
    } finally {
      java.lang.ref.Reference.reachabilityFence(memory);
    }
    return handle[0];
  }

  private VkAttachmentDescription2.Buffer attachments(VkAttachmentDescription.Buffer old) {
    var all =
        VkAttachmentDescription2.create(
            memory.allocate(old.limit() * VkAttachmentDescription2.SIZEOF), old.limit());
    for (int i = 0; i < old.limit(); i++) {
      VkAttachmentDescription from = old.get(i);
      all.get(i)
          .sType$Default()
          .format(from.format())
          .samples(from.samples())
          .loadOp(from.loadOp())
          .storeOp(from.storeOp())
          .stencilLoadOp(from.stencilLoadOp())
          .stencilStoreOp(from.stencilStoreOp())
          .initialLayout(from.initialLayout())
          .finalLayout(from.finalLayout());
    }
    return all;
  }

  private VkSubpassDescription2.Buffer subpasses(VkSubpassDescription.Buffer old) {
    var all =
        VkSubpassDescription2.create(
            memory.allocate(old.limit() * VkSubpassDescription2.SIZEOF), old.limit());
    for (SubpassRow subpass : first.rows.subpasses()) {
      VkSubpassDescription from = old.get(subpass.index);
      VkSubpassDescription2 to =
          all.get(subpass.index)
              .sType$Default()
              .pipelineBindPoint(from.pipelineBindPoint())
              .viewMask(subpass.viewMask)
              .pInputAttachments(references(subpass.inputs))
              .colorAttachmentCount(from.colorAttachmentCount())
              .pColorAttachments(references(settled.colorSlots(subpass)))
              .pResolveAttachments(
                  from.pResolveAttachments() == null ? null : references(subpass.resolves))
              .pDepthStencilAttachment(subpass.depth == null ? null : reference(subpass.depth))
              .pPreserveAttachments(from.pPreserveAttachments());
      if (subpass.depthResolve != null) {
        if (from.pResolveAttachments() == null
            && subpass.index < first.rows.subpasses().size() - 1) {
          // Ahead of the last subpass, SwiftShader resolves depth only if colour resolves are
          // listed.
          var holes = references(Collections.nCopies(Math.max(1, subpass.colors.size()), null));
          to.pResolveAttachments(holes);
          if (subpass.colors.isEmpty()) {
            to.colorAttachmentCount(1).pColorAttachments(holes);
          }
        }
        DepthResolve resolve = settled.modes(subpass.depthResolve);
        to.pNext(
            VkSubpassDescriptionDepthStencilResolve.create(
                    memory.allocate(VkSubpassDescriptionDepthStencilResolve.SIZEOF))
                .sType$Default()
                .depthResolveMode(resolve.depthMode())
                .stencilResolveMode(resolve.stencilMode())
                .pDepthStencilResolveAttachment(reference(resolve.target())));
      }
    }
    return all;
  }

  private VkAttachmentReference2 reference(Reference reference) {
    return references(Collections.singletonList(reference)).get(0);
  }

  private VkAttachmentReference2.Buffer references(List<@Nullable Reference> references) {
    var all =
        VkAttachmentReference2.create(
            memory.allocate(references.size() * VkAttachmentReference2.SIZEOF), references.size());
    for (int i = 0; i < references.size(); i++) {
      Reference from = references.get(i);
      VkAttachmentReference2 to = all.get(i).sType$Default().attachment(VK_ATTACHMENT_UNUSED);
      if (from != null) {
        // The mask counts for inputs only.
        to.attachment(first.indexOf(from.row()))
            .layout(from.layout())
            .aspectMask(settled.aspectRead(from));
      }
    }
    return all;
  }

  private VkSubpassDependency2.Buffer dependencies() {
    int count = first.rows.dependencies().size();
    var all =
        VkSubpassDependency2.create(memory.allocate(count * VkSubpassDependency2.SIZEOF), count);
    for (BarrierRow row : first.rows.dependencies()) {
      all.get()
          .sType$Default()
          .srcSubpass(row.from)
          .dstSubpass(row.to)
          .srcStageMask(settled.stages(row.srcStages))
          .dstStageMask(settled.stages(row.dstStages))
          .srcAccessMask(row.srcAccess)
          .dstAccessMask(row.dstAccess)
          .dependencyFlags(row.flags);
    }
    return all.flip();
  }
}
