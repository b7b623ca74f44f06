package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.KHRDynamicRenderingLocalRead.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.ScheduleRows;
import dev.passwright.runtime.table.ScopeRow;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBufferInheritanceRenderingInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;

/** The back end of dynamic rendering. It creates no Vulkan object. */
public final class DynamicEngine implements Engine {
  private final SettledPass settled;
  private final ScheduleRows schedule;

  /** An engine that follows {@code schedule}. */
  public DynamicEngine(SettledPass settled, ScheduleRows schedule) {
    this.settled = settled;
    this.schedule = schedule;
  }

  @Override
  public long renderPass() {
    return 0;
  }

  @Override
  public long createFramebuffer(TargetHandles handles) {
    return 0;
  }

  @Override
  public int inputLayout(Reference input) {
    return VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ_KHR;
  }

  @Override
  public int entryLayout(AttachmentRow row) {
    return schedule.layouts(row).findFirst().orElse(row.initialLayout);
  }

  @Override
  public int exitLayout(AttachmentRow row) {
    return schedule.layouts(row).reduce((earlier, later) -> later).orElse(row.finalLayout);
  }

  @Override
  public Outputs outputs(SubpassRow subpass) {
    ScopeRow scope = schedule.scopes.get(subpass.index);
    List<Integer> formats = new ArrayList<>();
    int samples = 0;
    for (ScopeRow.Slot slot : scope.colors) {
      formats.add(slot == null ? VK_FORMAT_UNDEFINED : settled.format(slot.image().row()));
      samples = slot == null ? samples : settled.samples(slot.image().row());
    }
    Reference depth = scope.depth == null ? null : scope.depth.image();
    return new Outputs(
        List.copyOf(formats),
        Arrays.stream(scope.positionsIn(subpass.colors)).boxed().toList(),
        settled.formatWith(VK_IMAGE_ASPECT_DEPTH_BIT, depth),
        settled.formatWith(VK_IMAGE_ASPECT_STENCIL_BIT, depth),
        depth == null ? samples : settled.samples(depth.row()));
  }

  @Override
  public long pipelineChain(SubpassRow subpass, long next, Memory memory) {
    Outputs outputs = outputs(subpass);
    return VkPipelineRenderingCreateInfo.create(
            memory.allocate(VkPipelineRenderingCreateInfo.SIZEOF))
        .sType$Default()
        .pNext(remapping(subpass, memory).chain(next))
        .viewMask(subpass.viewMask)
        .colorAttachmentCount(outputs.colorFormats().size())
        .pColorAttachmentFormats(memory.ints(outputs.colorFormatArray()))
        .depthAttachmentFormat(outputs.depthFormat())
        .stencilAttachmentFormat(outputs.stencilFormat())
        .address();
  }

  @Override
  public long inheritanceChain(SubpassRow subpass, Memory memory) {
    Outputs outputs = outputs(subpass);
    return VkCommandBufferInheritanceRenderingInfo.create(
            memory.allocate(VkCommandBufferInheritanceRenderingInfo.SIZEOF))
        .sType$Default()
        .pNext(remapping(subpass, memory).chain(0))
        .viewMask(subpass.viewMask)
        .pColorAttachmentFormats(memory.ints(outputs.colorFormatArray()))
        .depthAttachmentFormat(outputs.depthFormat())
        .stencilAttachmentFormat(outputs.stencilFormat())
        .rasterizationSamples(Math.max(1, outputs.samples()))
        .address();
  }

  @Override
  public Encoder encoder(CommandWriter writer, Memory memory) {
    return new DynamicEncoder(settled, schedule, writer, memory);
  }

  @Override
  public void destroy() {}

  private Remapping remapping(SubpassRow subpass, Memory memory) {
    return Remapping.of(settled, schedule.scopes.get(subpass.index), subpass, memory);
  }
}
