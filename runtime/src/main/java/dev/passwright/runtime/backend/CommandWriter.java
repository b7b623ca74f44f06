package dev.passwright.runtime.backend;

import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VKCapabilitiesDevice;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;

/**
 * Every {@code vkCmd} call of the runtime, for one command buffer. Methods take Vulkan's arguments
 * in Vulkan's order, with pointers as addresses, and check none of them. The caller keeps what the
 * pointers lead to reachable. A command that the device lacks throws.
 */
public final class CommandWriter {
  private final VkCommandBuffer commandBuffer;
  private final long address;
  private final boolean direct;
  private final DriverFunction beginCommandBuffer;
  private final DriverFunction endCommandBuffer;
  private final DriverFunction beginRenderPass;
  private final DriverFunction nextSubpass;
  private final DriverFunction endRenderPass;
  private final @Nullable DriverFunction beginRendering;
  private final @Nullable DriverFunction endRendering;
  private final @Nullable DriverFunction setRenderingAttachmentLocations;
  private final @Nullable DriverFunction setRenderingInputAttachmentIndices;
  private final DriverFunction executeCommands;
  private final DriverFunction clearAttachments;
  private final DriverFunction pipelineBarrier;
  private final @Nullable DriverFunction pipelineBarrier2;
  private final DriverFunction bindPipeline;
  private final DriverFunction bindDescriptorSets;
  private final DriverFunction pushConstants;
  private final DriverFunction bindVertexBuffers;
  private final @Nullable DriverFunction bindVertexBuffers2;
  private final DriverFunction bindIndexBuffer;
  private final DriverFunction setViewport;
  private final DriverFunction setScissor;
  private final @Nullable DriverFunction setViewportWithCount;
  private final @Nullable DriverFunction setScissorWithCount;
  private final DriverFunction setLineWidth;
  private final DriverFunction setDepthBias;
  private final DriverFunction setBlendConstants;
  private final DriverFunction setStencilReference;
  private final @Nullable DriverFunction setDepthTestEnable;
  private final @Nullable DriverFunction setDepthBoundsTestEnable;
  private final @Nullable DriverFunction setStencilTestEnable;
  private final DriverFunction draw;
  private final DriverFunction drawIndexed;
  private final DriverFunction drawIndirect;
  private final DriverFunction drawIndexedIndirect;
  private final @Nullable DriverFunction drawMeshTasks;
  private final @Nullable DriverFunction drawMeshTasksIndirect;
  private final DriverFunction dispatch;
  private final DriverFunction dispatchIndirect;
  private final DriverFunction copyImage;
  private final DriverFunction blitImage;
  private final DriverFunction resolveImage;
  private final DriverFunction clearColorImage;
  private final DriverFunction clearDepthStencilImage;
  private final DriverFunction fillBuffer;
  private final DriverFunction updateBuffer;
  private final DriverFunction copyBuffer;
  private final DriverFunction copyBufferToImage;
  private final DriverFunction copyImageToBuffer;

  /**
   * Takes the functions from LWJGL's table; {@code direct} calls them through {@link Downcalls}.
   */
  public CommandWriter(VkCommandBuffer commandBuffer, boolean direct) {
    this.commandBuffer = commandBuffer;
    this.address = commandBuffer.address();
    this.direct = direct;
    VkDevice vk = commandBuffer.getDevice();
    VKCapabilitiesDevice caps = commandBuffer.getCapabilities();
    beginCommandBuffer = new DriverFunction(caps.vkBeginCommandBuffer, direct);
    endCommandBuffer = new DriverFunction(caps.vkEndCommandBuffer, direct);
    beginRenderPass = new DriverFunction(caps.vkCmdBeginRenderPass, direct);
    nextSubpass = new DriverFunction(caps.vkCmdNextSubpass, direct);
    endRenderPass = new DriverFunction(caps.vkCmdEndRenderPass, direct);
    beginRendering = optional(DeviceFunction.BEGIN_RENDERING.find(vk), 0);
    endRendering = optional(DeviceFunction.END_RENDERING.find(vk), 0);
    setRenderingAttachmentLocations = optional(DeviceFunction.SET_ATTACHMENT_LOCATIONS.find(vk), 0);
    setRenderingInputAttachmentIndices = optional(DeviceFunction.SET_INPUT_INDICES.find(vk), 0);
    executeCommands = new DriverFunction(caps.vkCmdExecuteCommands, direct);
    clearAttachments = new DriverFunction(caps.vkCmdClearAttachments, direct);
    pipelineBarrier = new DriverFunction(caps.vkCmdPipelineBarrier, direct);
    pipelineBarrier2 = optional(DeviceFunction.PIPELINE_BARRIER_2.find(vk), 0);
    bindPipeline = new DriverFunction(caps.vkCmdBindPipeline, direct);
    bindDescriptorSets = new DriverFunction(caps.vkCmdBindDescriptorSets, direct);
    pushConstants = new DriverFunction(caps.vkCmdPushConstants, direct);
    bindVertexBuffers = new DriverFunction(caps.vkCmdBindVertexBuffers, direct);
    bindVertexBuffers2 = optional(caps.vkCmdBindVertexBuffers2, caps.vkCmdBindVertexBuffers2EXT);
    bindIndexBuffer = new DriverFunction(caps.vkCmdBindIndexBuffer, direct);
    setViewport = new DriverFunction(caps.vkCmdSetViewport, direct);
    setScissor = new DriverFunction(caps.vkCmdSetScissor, direct);
    setViewportWithCount =
        optional(caps.vkCmdSetViewportWithCount, caps.vkCmdSetViewportWithCountEXT);
    setScissorWithCount = optional(caps.vkCmdSetScissorWithCount, caps.vkCmdSetScissorWithCountEXT);
    setLineWidth = new DriverFunction(caps.vkCmdSetLineWidth, direct);
    setDepthBias = new DriverFunction(caps.vkCmdSetDepthBias, direct);
    setBlendConstants = new DriverFunction(caps.vkCmdSetBlendConstants, direct);
    setStencilReference = new DriverFunction(caps.vkCmdSetStencilReference, direct);
    setDepthTestEnable = optional(caps.vkCmdSetDepthTestEnable, caps.vkCmdSetDepthTestEnableEXT);
    setDepthBoundsTestEnable =
        optional(caps.vkCmdSetDepthBoundsTestEnable, caps.vkCmdSetDepthBoundsTestEnableEXT);
    setStencilTestEnable =
        optional(caps.vkCmdSetStencilTestEnable, caps.vkCmdSetStencilTestEnableEXT);
    draw = new DriverFunction(caps.vkCmdDraw, direct);
    drawIndexed = new DriverFunction(caps.vkCmdDrawIndexed, direct);
    drawIndirect = new DriverFunction(caps.vkCmdDrawIndirect, direct);
    drawIndexedIndirect = new DriverFunction(caps.vkCmdDrawIndexedIndirect, direct);
    drawMeshTasks = optional(caps.vkCmdDrawMeshTasksEXT, 0);
    drawMeshTasksIndirect = optional(caps.vkCmdDrawMeshTasksIndirectEXT, 0);
    dispatch = new DriverFunction(caps.vkCmdDispatch, direct);
    dispatchIndirect = new DriverFunction(caps.vkCmdDispatchIndirect, direct);
    copyImage = new DriverFunction(caps.vkCmdCopyImage, direct);
    blitImage = new DriverFunction(caps.vkCmdBlitImage, direct);
    resolveImage = new DriverFunction(caps.vkCmdResolveImage, direct);
    clearColorImage = new DriverFunction(caps.vkCmdClearColorImage, direct);
    clearDepthStencilImage = new DriverFunction(caps.vkCmdClearDepthStencilImage, direct);
    fillBuffer = new DriverFunction(caps.vkCmdFillBuffer, direct);
    updateBuffer = new DriverFunction(caps.vkCmdUpdateBuffer, direct);
    copyBuffer = new DriverFunction(caps.vkCmdCopyBuffer, direct);
    copyBufferToImage = new DriverFunction(caps.vkCmdCopyBufferToImage, direct);
    copyImageToBuffer = new DriverFunction(caps.vkCmdCopyImageToBuffer, direct);
  }

  /** The buffer that is written to. */
  public VkCommandBuffer commandBuffer() {
    return commandBuffer;
  }

  /** {@code vkBeginCommandBuffer}. */
  public int beginCommandBuffer(long info) {
    return beginCommandBuffer.begin(address, info);
  }

  /** {@code vkEndCommandBuffer}. */
  public int endCommandBuffer() {
    return endCommandBuffer.end(address);
  }

  /** {@code vkCmdBeginRenderPass}. */
  public void beginRenderPass(long info, int contents) {
    beginRenderPass.callPI(address, info, contents);
  }

  /** {@code vkCmdNextSubpass}. */
  public void nextSubpass(int contents) {
    nextSubpass.callI(address, contents);
  }

  /** {@code vkCmdEndRenderPass}. */
  public void endRenderPass() {
    endRenderPass.call(address);
  }

  /** {@code vkCmdBeginRendering}. */
  public void beginRendering(long info) {
    present(beginRendering, "vkCmdBeginRendering").callP(address, info);
  }

  /** {@code vkCmdEndRendering}. */
  public void endRendering() {
    present(endRendering, "vkCmdEndRendering").call(address);
  }

  /** {@code vkCmdSetRenderingAttachmentLocations}. */
  public void setRenderingAttachmentLocations(long info) {
    present(setRenderingAttachmentLocations, "vkCmdSetRenderingAttachmentLocations")
        .callP(address, info);
  }

  /** {@code vkCmdSetRenderingInputAttachmentIndices}. */
  public void setRenderingInputAttachmentIndices(long info) {
    present(setRenderingInputAttachmentIndices, "vkCmdSetRenderingInputAttachmentIndices")
        .callP(address, info);
  }

  /** {@code vkCmdExecuteCommands}. */
  public void executeCommands(int count, long buffers) {
    executeCommands.callIP(address, count, buffers);
  }

  /** {@code vkCmdClearAttachments}. */
  public void clearAttachments(int count, long attachments, int rectCount, long rects) {
    clearAttachments.callIPIP(address, count, attachments, rectCount, rects);
  }

  /** {@code vkCmdPipelineBarrier}. */
  public void pipelineBarrier(
      int srcStages,
      int dstStages,
      int flags,
      int memoryCount,
      long memoryBarriers,
      int bufferCount,
      long bufferBarriers,
      int imageCount,
      long imageBarriers) {
    pipelineBarrier.callIIIIPIPIP(
        address,
        srcStages,
        dstStages,
        flags,
        memoryCount,
        memoryBarriers,
        bufferCount,
        bufferBarriers,
        imageCount,
        imageBarriers);
  }

  /** {@code vkCmdPipelineBarrier2}. */
  public void pipelineBarrier2(long dependencyInfo) {
    present(pipelineBarrier2, "vkCmdPipelineBarrier2").callP(address, dependencyInfo);
  }

  /** {@code vkCmdBindPipeline}. */
  public void bindPipeline(int bindPoint, long pipeline) {
    bindPipeline.callIJ(address, bindPoint, pipeline);
  }

  /** {@code vkCmdBindDescriptorSets}. */
  public void bindDescriptorSets(
      int bindPoint,
      long layout,
      int firstSet,
      int count,
      long sets,
      int offsetCount,
      long offsets) {
    bindDescriptorSets.callIJIIPIP(
        address, bindPoint, layout, firstSet, count, sets, offsetCount, offsets);
  }

  /** {@code vkCmdPushConstants}. */
  public void pushConstants(long layout, int stages, int offset, int size, long values) {
    pushConstants.callJIIIP(address, layout, stages, offset, size, values);
  }

  /** {@code vkCmdBindVertexBuffers}. */
  public void bindVertexBuffers(int first, int count, long buffers, long offsets) {
    bindVertexBuffers.callIIPP(address, first, count, buffers, offsets);
  }

  /** {@code vkCmdBindVertexBuffers2}. */
  public void bindVertexBuffers2(
      int first, int count, long buffers, long offsets, long sizes, long strides) {
    present(bindVertexBuffers2, "vkCmdBindVertexBuffers2")
        .callIIPPPP(address, first, count, buffers, offsets, sizes, strides);
  }

  /** {@code vkCmdBindIndexBuffer}. */
  public void bindIndexBuffer(long buffer, long offset, int indexType) {
    bindIndexBuffer.callJJI(address, buffer, offset, indexType);
  }

  /** {@code vkCmdSetViewport}. */
  public void setViewport(int first, int count, long viewports) {
    setViewport.callIIP(address, first, count, viewports);
  }

  /** {@code vkCmdSetScissor}. */
  public void setScissor(int first, int count, long scissors) {
    setScissor.callIIP(address, first, count, scissors);
  }

  /** {@code vkCmdSetViewportWithCount}. */
  public void setViewportWithCount(int count, long viewports) {
    present(setViewportWithCount, "vkCmdSetViewportWithCount").callIP(address, count, viewports);
  }

  /** {@code vkCmdSetScissorWithCount}. */
  public void setScissorWithCount(int count, long scissors) {
    present(setScissorWithCount, "vkCmdSetScissorWithCount").callIP(address, count, scissors);
  }

  /** {@code vkCmdSetLineWidth}. */
  public void setLineWidth(float width) {
    setLineWidth.callF(address, width);
  }

  /** {@code vkCmdSetDepthBias}. */
  public void setDepthBias(float constant, float clamp, float slope) {
    setDepthBias.callFFF(address, constant, clamp, slope);
  }

  /** {@code vkCmdSetBlendConstants}. */
  public void setBlendConstants(long constants) {
    setBlendConstants.callP(address, constants);
  }

  /** {@code vkCmdSetStencilReference}. */
  public void setStencilReference(int faces, int reference) {
    setStencilReference.callII(address, faces, reference);
  }

  /** {@code vkCmdSetDepthTestEnable}. */
  public void setDepthTestEnable(int enable) {
    present(setDepthTestEnable, "vkCmdSetDepthTestEnable").callI(address, enable);
  }

  /** {@code vkCmdSetDepthBoundsTestEnable}. */
  public void setDepthBoundsTestEnable(int enable) {
    present(setDepthBoundsTestEnable, "vkCmdSetDepthBoundsTestEnable").callI(address, enable);
  }

  /** {@code vkCmdSetStencilTestEnable}. */
  public void setStencilTestEnable(int enable) {
    present(setStencilTestEnable, "vkCmdSetStencilTestEnable").callI(address, enable);
  }

  /** {@code vkCmdDraw}. */
  public void draw(int vertexCount, int instanceCount, int firstVertex, int firstInstance) {
    draw.callIIII(address, vertexCount, instanceCount, firstVertex, firstInstance);
  }

  /** {@code vkCmdDrawIndexed}. */
  public void drawIndexed(
      int indexCount, int instanceCount, int firstIndex, int vertexOffset, int firstInstance) {
    drawIndexed.callIIIII(
        address, indexCount, instanceCount, firstIndex, vertexOffset, firstInstance);
  }

  /** {@code vkCmdDrawIndirect}. */
  public void drawIndirect(long buffer, long offset, int drawCount, int stride) {
    drawIndirect.callJJII(address, buffer, offset, drawCount, stride);
  }

  /** {@code vkCmdDrawIndexedIndirect}. */
  public void drawIndexedIndirect(long buffer, long offset, int drawCount, int stride) {
    drawIndexedIndirect.callJJII(address, buffer, offset, drawCount, stride);
  }

  /** {@code vkCmdDrawMeshTasksEXT}. */
  public void drawMeshTasks(int x, int y, int z) {
    present(drawMeshTasks, "vkCmdDrawMeshTasksEXT").callIII(address, x, y, z);
  }

  /** {@code vkCmdDrawMeshTasksIndirectEXT}. */
  public void drawMeshTasksIndirect(long buffer, long offset, int drawCount, int stride) {
    present(drawMeshTasksIndirect, "vkCmdDrawMeshTasksIndirectEXT")
        .callJJII(address, buffer, offset, drawCount, stride);
  }

  /** {@code vkCmdDispatch}. */
  public void dispatch(int x, int y, int z) {
    dispatch.callIII(address, x, y, z);
  }

  /** {@code vkCmdDispatchIndirect}. */
  public void dispatchIndirect(long buffer, long offset) {
    dispatchIndirect.callJJ(address, buffer, offset);
  }

  /** {@code vkCmdCopyImage}. */
  public void copyImage(
      long source, int sourceLayout, long target, int targetLayout, int count, long regions) {
    copyImage.callJIJIIP(address, source, sourceLayout, target, targetLayout, count, regions);
  }

  /** {@code vkCmdBlitImage}. */
  public void blitImage(
      long source,
      int sourceLayout,
      long target,
      int targetLayout,
      int count,
      long regions,
      int filter) {
    blitImage.callJIJIIPI(
        address, source, sourceLayout, target, targetLayout, count, regions, filter);
  }

  /** {@code vkCmdResolveImage}. */
  public void resolveImage(
      long source, int sourceLayout, long target, int targetLayout, int count, long regions) {
    resolveImage.callJIJIIP(address, source, sourceLayout, target, targetLayout, count, regions);
  }

  /** {@code vkCmdClearColorImage}. */
  public void clearColorImage(long image, int layout, long color, int count, long ranges) {
    clearColorImage.callJIPIP(address, image, layout, color, count, ranges);
  }

  /** {@code vkCmdClearDepthStencilImage}. */
  public void clearDepthStencilImage(long image, int layout, long value, int count, long ranges) {
    clearDepthStencilImage.callJIPIP(address, image, layout, value, count, ranges);
  }

  /** {@code vkCmdFillBuffer}. */
  public void fillBuffer(long buffer, long offset, long size, int data) {
    fillBuffer.callJJJI(address, buffer, offset, size, data);
  }

  /** {@code vkCmdUpdateBuffer}. */
  public void updateBuffer(long buffer, long offset, long size, long data) {
    updateBuffer.callJJJP(address, buffer, offset, size, data);
  }

  /** {@code vkCmdCopyBuffer}. */
  public void copyBuffer(long source, long target, int count, long regions) {
    copyBuffer.callJJIP(address, source, target, count, regions);
  }

  /** {@code vkCmdCopyBufferToImage}. */
  public void copyBufferToImage(long buffer, long image, int layout, int count, long regions) {
    copyBufferToImage.callJJIIP(address, buffer, image, layout, count, regions);
  }

  /** {@code vkCmdCopyImageToBuffer}. */
  public void copyImageToBuffer(long image, int layout, long buffer, int count, long regions) {
    copyImageToBuffer.callJIJIP(address, image, layout, buffer, count, regions);
  }

  private @Nullable DriverFunction optional(long core, long extension) {
    long function = core != 0 ? core : extension;
    return function == 0 ? null : new DriverFunction(function, direct);
  }

  private static DriverFunction present(@Nullable DriverFunction function, String name) {
    if (function == null) {
      throw new IllegalStateException(
          "The device has no " + name + ". Enable its extension or Vulkan version.");
    }
    return function;
  }
}
