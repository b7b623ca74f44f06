package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_FRAMEBUFFER;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_RENDER_PASS;
import static org.lwjgl.vulkan.VK10.vkCreateFramebuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyRenderPass;
import static org.lwjgl.vulkan.VK10.vkGetRenderAreaGranularity;

import dev.passwright.runtime.Granularity;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.nio.LongBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;

/** The back end of render pass objects and framebuffers. */
public final class RenderPassEngine implements Engine {
  private final VkDevice vk;
  private final SettledPass settled;
  private final List<AttachmentRow> attached;
  private final Map<BitSet, Long> byLoaded = new ConcurrentHashMap<>();
  private final long handle;

  /** Creates the {@code VkRenderPass}. */
  public RenderPassEngine(VkDevice vk, SettledPass settled) {
    this.vk = vk;
    this.settled = settled;
    this.attached = settled.table().attached();
    this.handle = renderPassLoading(new BitSet());
  }

  /**
   * The render pass object that loads the attachments in {@code loaded} instead of clearing them.
   * All of these are compatible, so they share framebuffers and pipelines. Only a choice that is
   * new allocates.
   */
  long renderPassLoading(BitSet loaded) {
    Long known = byLoaded.get(loaded);
    return known != null ? known : byLoaded.computeIfAbsent((BitSet) loaded.clone(), this::create);
  }

  private long create(BitSet loaded) {
    // Only a depth resolve needs the second version, which Vulkan 1.0 and 1.1 may lack.
    long created =
        settled.table().resolvesDepth()
            ? new RenderPassInfo2(settled, loaded).create(vk)
            : new RenderPassInfo(settled, loaded).create(vk);
    Calls.name(vk, VK_OBJECT_TYPE_RENDER_PASS, created, settled.table().name);
    return created;
  }

  /** Asks the device. */
  public Granularity granularity() {
    try (MemoryStack stack = stackPush()) {
      VkExtent2D extent = VkExtent2D.calloc(stack);
      vkGetRenderAreaGranularity(vk, handle, extent);
      return new Granularity(extent.width(), extent.height());
    }
  }

  @Override
  public long renderPass() {
    return handle;
  }

  @Override
  public long createFramebuffer(TargetHandles handles) {
    try (MemoryStack stack = stackPush()) {
      LongBuffer views =
          stack.longs(attached.stream().mapToLong(row -> handles.views[row.index]).toArray());
      VkFramebufferCreateInfo info =
          VkFramebufferCreateInfo.calloc(stack)
              .sType$Default()
              .renderPass(handle)
              .pAttachments(views)
              .width(handles.width)
              .height(handles.height)
              .layers(handles.layers);
      long[] framebuffer = {0};
      Calls.check(
          vkCreateFramebuffer(vk, info, null, framebuffer),
          "vkCreateFramebuffer",
          settled.table().name);
      Calls.name(vk, VK_OBJECT_TYPE_FRAMEBUFFER, framebuffer[0], settled.table().name);
      return framebuffer[0];
    }
  }

  @Override
  public int inputLayout(Reference input) {
    return input.layout();
  }

  @Override
  public int entryLayout(AttachmentRow row) {
    return row.initialLayout;
  }

  @Override
  public int exitLayout(AttachmentRow row) {
    return row.finalLayout;
  }

  @Override
  public Outputs outputs(SubpassRow subpass) {
    return new Outputs(
        subpass.colors.stream()
            .map(color -> settled.formatWith(VK_IMAGE_ASPECT_COLOR_BIT, color))
            .toList(),
        IntStream.range(0, subpass.colors.size()).boxed().toList(),
        settled.formatWith(VK_IMAGE_ASPECT_DEPTH_BIT, subpass.depth),
        settled.formatWith(VK_IMAGE_ASPECT_STENCIL_BIT, subpass.depth),
        settled.samples(subpass));
  }

  @Override
  public long pipelineChain(SubpassRow subpass, long next, Memory memory) {
    return next;
  }

  @Override
  public long inheritanceChain(SubpassRow subpass, Memory memory) {
    return 0;
  }

  @Override
  public Encoder encoder(CommandWriter writer, Memory memory) {
    return new RenderPassEncoder(settled, this, writer, memory);
  }

  @Override
  public void destroy() {
    byLoaded.values().forEach(each -> vkDestroyRenderPass(vk, each, null));
  }
}
