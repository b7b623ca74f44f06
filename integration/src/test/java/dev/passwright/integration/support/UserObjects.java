package dev.passwright.integration.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/**
 * What an engine would make for itself: buffers, descriptor sets, and whole pipeline descriptions.
 */
public final class UserObjects implements AutoCloseable {
  /** A buffer for any use, and its mapped contents. */
  public record HostBuffer(long handle, ByteBuffer bytes) {}

  /** A descriptor set with one binding, for all shaders. */
  public record UserSet(long layout, long handle) {}

  private final HeadlessDevice headless;
  private final VkDevice vk;
  private final MemoryStack stack = MemoryStack.create();
  private final List<Runnable> cleanUp = new ArrayList<>();
  private final long[] out = new long[1];

  public UserObjects(HeadlessDevice headless) {
    this.headless = headless;
    this.vk = headless.vk();
  }

  /** Memory that lasts as long as this object. */
  public MemoryStack stack() {
    return stack;
  }

  public HostBuffer buffer(int size) {
    int usage =
        VK_BUFFER_USAGE_STORAGE_BUFFER_BIT
            | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT
            | VK_BUFFER_USAGE_INDEX_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK_BUFFER_USAGE_TRANSFER_SRC_BIT
            | VK_BUFFER_USAGE_TRANSFER_DST_BIT
            | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
    long buffer =
        own(
            vkCreateBuffer(
                vk,
                VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage),
                null,
                out),
            VK10::vkDestroyBuffer);
    var needs = VkMemoryRequirements.calloc(stack);
    vkGetBufferMemoryRequirements(vk, buffer, needs);
    // Both software drivers have one memory type, which the host can see.
    long memory =
        own(
            vkAllocateMemory(
                vk,
                VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(needs.size()),
                null,
                out),
            VK10::vkFreeMemory);
    PointerBuffer mapped = stack.mallocPointer(1);
    assertThat(vkBindBufferMemory(vk, buffer, memory, 0)).isZero();
    assertThat(vkMapMemory(vk, memory, 0, size, 0, mapped)).isZero();
    return new HostBuffer(buffer, mapped.getByteBuffer(0, size).put(0, new byte[size]));
  }

  public UserSet storageSet(HostBuffer buffer) {
    return set(storageWrite(buffer));
  }

  /**
   * A set of a layout that has a storage buffer at {@code binding}, and a few other descriptors.
   */
  public long storageSet(long layout, int binding, HostBuffer buffer) {
    return allocate(layout, storageWrite(buffer).dstBinding(binding));
  }

  public UserSet bufferSet(int descriptorType, HostBuffer buffer) {
    return set(storageWrite(buffer).descriptorType(descriptorType));
  }

  private VkWriteDescriptorSet.Buffer storageWrite(HostBuffer buffer) {
    return VkWriteDescriptorSet.calloc(1, stack)
        .descriptorType(VK_DESCRIPTOR_TYPE_STORAGE_BUFFER)
        .pBufferInfo(
            VkDescriptorBufferInfo.calloc(1, stack).buffer(buffer.handle()).range(VK_WHOLE_SIZE));
  }

  public UserSet textureSet(long view, int layout) {
    long sampler =
        own(
            vkCreateSampler(vk, VkSamplerCreateInfo.calloc(stack).sType$Default(), null, out),
            VK10::vkDestroySampler);
    return set(
        VkWriteDescriptorSet.calloc(1, stack)
            .descriptorType(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
            .pImageInfo(
                VkDescriptorImageInfo.calloc(1, stack)
                    .sampler(sampler)
                    .imageView(view)
                    .imageLayout(layout)));
  }

  public UserSet storageImageSet(long view) {
    return set(
        VkWriteDescriptorSet.calloc(1, stack)
            .descriptorType(VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)
            .pImageInfo(
                VkDescriptorImageInfo.calloc(1, stack)
                    .imageView(view)
                    .imageLayout(VK_IMAGE_LAYOUT_GENERAL)));
  }

  /** Records one invocation of a compute shader, with no barrier around it. */
  public void dispatch(VkCommandBuffer commands, String source, UserSet... sets) {
    long layout = pipelineLayout(Stream.of(sets).mapToLong(UserSet::layout).toArray());
    var info = VkComputePipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout);
    stage(info.stage(), VK_SHADER_STAGE_COMPUTE_BIT, Glsl.compute(source));
    long pipeline =
        own(vkCreateComputePipelines(vk, VK_NULL_HANDLE, info, null, out), VK10::vkDestroyPipeline);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    vkCmdBindDescriptorSets(
        commands,
        VK_PIPELINE_BIND_POINT_COMPUTE,
        layout,
        0,
        Stream.of(sets).mapToLong(UserSet::handle).toArray(),
        null);
    vkCmdDispatch(commands, 1, 1, 1);
  }

  private UserSet set(VkWriteDescriptorSet.Buffer write) {
    long layout = setLayout(write.descriptorType(), VK_SHADER_STAGE_ALL);
    return new UserSet(layout, allocate(layout, write));
  }

  /** A set layout with one descriptor, at binding 0. */
  public long setLayout(int descriptorType, int stages) {
    var binding =
        VkDescriptorSetLayoutBinding.calloc(1, stack)
            .descriptorType(descriptorType)
            .descriptorCount(1)
            .stageFlags(stages);
    var info = VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(binding);
    return own(
        vkCreateDescriptorSetLayout(vk, info, null, out), VK10::vkDestroyDescriptorSetLayout);
  }

  private long allocate(long layout, VkWriteDescriptorSet.Buffer write) {
    var size = VkDescriptorPoolSize.calloc(VK_DESCRIPTOR_TYPE_STORAGE_BUFFER + 1, stack);
    for (int type = 0; type < size.limit(); type++) {
      size.get(type).set(type, 4);
    }
    var poolInfo =
        VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1).pPoolSizes(size);
    long pool = own(vkCreateDescriptorPool(vk, poolInfo, null, out), VK10::vkDestroyDescriptorPool);
    var wanted =
        VkDescriptorSetAllocateInfo.calloc(stack)
            .sType$Default()
            .descriptorPool(pool)
            .pSetLayouts(stack.longs(layout));
    assertThat(vkAllocateDescriptorSets(vk, wanted, out)).isZero();
    vkUpdateDescriptorSets(vk, write.sType$Default().dstSet(out[0]).descriptorCount(1), null);
    return out[0];
  }

  public long pipelineLayout(long... sets) {
    var info =
        VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(stack.longs(sets));
    return own(vkCreatePipelineLayout(vk, info, null, out), VK10::vkDestroyPipelineLayout);
  }

  /** A description of a full-screen pipeline that leaves out all that the subpass decides. */
  public VkGraphicsPipelineCreateInfo pipelineInfo(SubpassHandle<?> subpass, String statements) {
    return pipelineInfo(
        subpass.glsl() + "void main() {" + statements + "}",
        subpass.inputSetLayout() == VK_NULL_HANDLE
            ? pipelineLayout()
            : pipelineLayout(subpass.inputSetLayout()));
  }

  /** The same for a whole fragment shader and a pipeline layout. */
  public VkGraphicsPipelineCreateInfo pipelineInfo(String fragmentShader, long layout) {
    var stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
    stage(stages.get(0), VK_SHADER_STAGE_VERTEX_BIT, Glsl.fullScreen(0.5));
    stage(stages.get(1), VK_SHADER_STAGE_FRAGMENT_BIT, Glsl.fragment(fragmentShader));
    return VkGraphicsPipelineCreateInfo.calloc(stack)
        .sType$Default()
        .pStages(stages)
        .stageCount(2)
        .pVertexInputState(VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default())
        .pInputAssemblyState(
            VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                .sType$Default()
                .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
        .pViewportState(
            VkPipelineViewportStateCreateInfo.calloc(stack)
                .sType$Default()
                .viewportCount(1)
                .scissorCount(1))
        .pRasterizationState(
            VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1))
        .pDynamicState(
            VkPipelineDynamicStateCreateInfo.calloc(stack)
                .sType$Default()
                .pDynamicStates(stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)))
        .layout(layout);
  }

  public VkPipelineMultisampleStateCreateInfo multisampleState(int samples) {
    return VkPipelineMultisampleStateCreateInfo.calloc(stack)
        .sType$Default()
        .rasterizationSamples(samples);
  }

  public VkPipelineColorBlendStateCreateInfo blendState(int attachments) {
    var opaque = VkPipelineColorBlendAttachmentState.calloc(attachments, stack);
    opaque.forEach(state -> state.colorWriteMask(0b1111));
    return VkPipelineColorBlendStateCreateInfo.calloc(stack).sType$Default().pAttachments(opaque);
  }

  public VkPipelineDepthStencilStateCreateInfo depthWritingState() {
    return VkPipelineDepthStencilStateCreateInfo.calloc(stack)
        .sType$Default()
        .depthTestEnable(true)
        .depthWriteEnable(true)
        .depthCompareOp(VK_COMPARE_OP_LESS);
  }

  public long pipeline(VkGraphicsPipelineCreateInfo info) {
    var one = VkGraphicsPipelineCreateInfo.create(info.address(), 1);
    return own(
        vkCreateGraphicsPipelines(vk, VK_NULL_HANDLE, one, null, out), VK10::vkDestroyPipeline);
  }

  private void stage(VkPipelineShaderStageCreateInfo stage, int kind, ByteBuffer spirv) {
    var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv);
    stage
        .sType$Default()
        .stage(kind)
        .pName(stack.UTF8("main"))
        .module(own(vkCreateShaderModule(vk, info, null, out), VK10::vkDestroyShaderModule));
  }

  private interface Destroyer {
    void destroy(VkDevice vk, long handle, VkAllocationCallbacks allocator);
  }

  private long own(int result, Destroyer destroyer) {
    assertThat(result).isEqualTo(VK_SUCCESS);
    long handle = out[0];
    cleanUp.add(0, () -> destroyer.destroy(vk, handle, null));
    return handle;
  }

  @Override
  public void close() {
    headless.waitIdle();
    cleanUp.forEach(Runnable::run);
  }
}
