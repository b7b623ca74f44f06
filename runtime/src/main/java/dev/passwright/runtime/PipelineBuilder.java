package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_INSTANCE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_VERTEX;

import dev.passwright.runtime.descriptor.PipelineLayout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/**
 * A pipeline for the common case. It starts as opaque triangles with no culling, dynamic viewport
 * and scissor, and the depth test {@code LESS_OR_EQUAL}, writing where the subpass may. Where depth
 * is declared with {@code clear = 0}, the test is {@code GREATER_OR_EQUAL}.
 *
 * <pre>{@code
 * pass.geometrySubpass().pipeline()
 *     .vertexShader(vertexSpirv).fragmentShader(fragmentSpirv)
 *     .vertexBinding(12).attribute(VK_FORMAT_R32G32B32_SFLOAT, 0)
 *     .create();
 * }</pre>
 */
public final class PipelineBuilder<X> {
  private record Binding(int stride, int rate) {}

  private record Attribute(int binding, int format, int offset) {}

  private final SubpassHandle<X> subpass;
  private final ShaderStages shaders;
  private final List<Binding> bindings = new ArrayList<>();
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<PipelineLayout.Push> pushes = new ArrayList<>();
  private final List<Consumer<VkPipelineRasterizationStateCreateInfo>> rasterization =
      new ArrayList<>();
  private final List<Consumer<VkPipelineDepthStencilStateCreateInfo>> depthStencil =
      new ArrayList<>();
  private final List<BiConsumer<VkGraphicsPipelineCreateInfo, MemoryStack>> changes =
      new ArrayList<>();
  private final Blend[] blends;
  private List<Long> sets = List.of();
  private DynamicStates dynamic = new DynamicStates();
  private boolean biased;
  private int shaderStages;
  private int topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
  private long layout;
  private long cache;

  PipelineBuilder(SubpassHandle<X> subpass) {
    this.subpass = subpass;
    this.shaders = new ShaderStages(subpass.row.label());
    this.blends = new Blend[subpass.row.colors.size()];
    Arrays.fill(blends, Blend.OPAQUE);
  }

  /** The vertex shader, whose entry point is {@code main}. The bytes are copied. */
  public PipelineBuilder<X> vertexShader(ByteBuffer spirv) {
    return shader(VK_SHADER_STAGE_VERTEX_BIT, spirv);
  }

  /** The fragment shader; a pipeline that only writes depth needs none. */
  public PipelineBuilder<X> fragmentShader(ByteBuffer spirv) {
    return shader(VK_SHADER_STAGE_FRAGMENT_BIT, spirv);
  }

  /** The shader of any {@code VkShaderStageFlagBits}. */
  public PipelineBuilder<X> shader(int stage, ByteBuffer spirv) {
    shaders.put(stage, spirv);
    shaderStages |= stage;
    return this;
  }

  /** Adds the next vertex buffer binding, which advances for each vertex. */
  public PipelineBuilder<X> vertexBinding(int stride) {
    bindings.add(new Binding(stride, VK_VERTEX_INPUT_RATE_VERTEX));
    return this;
  }

  /** Adds the next vertex buffer binding, which advances for each instance. */
  public PipelineBuilder<X> instanceBinding(int stride) {
    bindings.add(new Binding(stride, VK_VERTEX_INPUT_RATE_INSTANCE));
    return this;
  }

  /** Adds the next vertex input location, in the binding that was added last. */
  public PipelineBuilder<X> attribute(int format, int offset) {
    require(!bindings.isEmpty(), "call vertexBinding or instanceBinding before attribute");
    attributes.add(new Attribute(bindings.size() - 1, format, offset));
    return this;
  }

  /** The {@code VkPrimitiveTopology}. */
  public PipelineBuilder<X> topology(int topology) {
    this.topology = topology;
    return this;
  }

  /** The {@code VkCullModeFlags}. */
  public PipelineBuilder<X> cull(int mode) {
    rasterization.add(state -> state.cullMode(mode));
    return this;
  }

  /** The {@code VkFrontFace}; by default counter-clockwise. */
  public PipelineBuilder<X> frontFace(int winding) {
    rasterization.add(state -> state.frontFace(winding));
    return this;
  }

  /** Pushes depth away, as shadow maps need. */
  public PipelineBuilder<X> depthBias(float constant, float slope) {
    biased = true;
    rasterization.add(
        state ->
            state
                .depthBiasEnable(true)
                .depthBiasConstantFactor(constant)
                .depthBiasSlopeFactor(slope));
    return this;
  }

  /** How all colour locations blend. */
  public PipelineBuilder<X> blend(Blend blend) {
    Arrays.fill(blends, requireNonNull(blend, "blend"));
    return this;
  }

  /** How one colour location blends. */
  public PipelineBuilder<X> blend(int location, Blend blend) {
    require(
        location >= 0 && location < blends.length,
        "there is no colour location " + location + " among its " + blends.length);
    blends[location] = requireNonNull(blend, "blend");
    return this;
  }

  /** Tests depth with a {@code VkCompareOp}. */
  public PipelineBuilder<X> depthTest(int compareOp) {
    require(hasAspect(subpass.depthFormat()), "there is no depth to test");
    depthStencil.add(state -> state.depthTestEnable(true).depthCompareOp(compareOp));
    return this;
  }

  /** Neither tests nor writes depth. */
  public PipelineBuilder<X> noDepthTest() {
    depthStencil.add(state -> state.depthTestEnable(false).depthWriteEnable(false));
    return this;
  }

  /** Whether fragments that pass the depth test write their depth. */
  public PipelineBuilder<X> depthWrite(boolean write) {
    require(!write || hasAspect(subpass.depthFormat()), "there is no depth to write");
    depthStencil.add(state -> state.depthWriteEnable(write));
    return this;
  }

  /**
   * Tests stencil against {@code reference} on both faces, and applies {@code passOp} where it
   * passes.
   */
  public PipelineBuilder<X> stencil(int compareOp, int passOp, int reference) {
    require(hasAspect(subpass.stencilFormat()), "there is no stencil to test");
    depthStencil.add(
        state ->
            state
                .stencilTestEnable(true)
                .back(
                    state
                        .front()
                        .set(
                            VK_STENCIL_OP_KEEP,
                            passOp,
                            VK_STENCIL_OP_KEEP,
                            compareOp,
                            0xFF,
                            0xFF,
                            reference)));
    return this;
  }

  /**
   * The {@code VkDynamicState}s that commands set, besides viewport and scissor. {@code DEPTH_BIAS}
   * also switches depth bias on, unless {@code DEPTH_BIAS_ENABLE} leaves that to a command. The
   * stencil states take effect with {@link #stencil} or {@code STENCIL_TEST_ENABLE}, and {@code
   * DEPTH_BOUNDS} with {@code DEPTH_BOUNDS_TEST_ENABLE} or a test that {@link #customize} enables.
   */
  public PipelineBuilder<X> dynamicStates(int... states) {
    dynamic = new DynamicStates(states);
    return this;
  }

  /**
   * Adds a range of push constants for some {@code VkShaderStageFlags}, behind those added so far.
   */
  public PipelineBuilder<X> pushConstants(int stages, int size) {
    int offset = pushes.stream().mapToInt(PipelineLayout.Push::size).sum();
    int most = subpass.pass.device.facts.limits.maxPushConstantsSize();
    require(
        size > 0 && size % Integer.BYTES == 0 && size <= most - offset,
        "push constants take a multiple of 4 bytes, up to maxPushConstantsSize ("
            + most
            + ") in all, not "
            + size
            + " more");
    require(
        stages != 0 && pushes.stream().allMatch(push -> (push.stages() & stages) == 0),
        "each range of push constants needs stages of its own");
    pushes.add(new PipelineLayout.Push(stages, offset, size));
    return this;
  }

  /**
   * The user's descriptor set layouts. That of the inputs, if any, is inserted as {@code inputSet}.
   */
  public PipelineBuilder<X> setLayouts(long... layouts) {
    require(
        Arrays.stream(layouts).allMatch(set -> set != VK_NULL_HANDLE),
        "a set layout is VK_NULL_HANDLE");
    require(
        Arrays.stream(layouts).noneMatch(set -> set == subpass.inputSetLayout()),
        "setLayouts inserts inputSetLayout() by itself, as set "
            + subpass.pass.table.inputSet
            + ". Give only your own");
    sets = Arrays.stream(layouts).boxed().toList();
    return this;
  }

  /** A {@code VkPipelineLayout} of the user's own, in place of set layouts and push constants. */
  public PipelineBuilder<X> layout(long pipelineLayout) {
    layout = pipelineLayout;
    return this;
  }

  /** The {@code VkPipelineCache}. */
  public PipelineBuilder<X> cache(long pipelineCache) {
    cache = pipelineCache;
    return this;
  }

  /** Changes anything else, just before the description is checked against the subpass. */
  public PipelineBuilder<X> customize(
      BiConsumer<VkGraphicsPipelineCreateInfo, MemoryStack> change) {
    changes.add(change);
    return this;
  }

  /** Creates the pipeline. */
  public Pipeline<X> create() {
    subpass.pass.requireOpen();
    require(!shaders.isEmptyOrOnlyFragment(), "a pipeline needs a vertex shader or a mesh shader");
    require(
        layout == VK_NULL_HANDLE || (sets.isEmpty() && pushes.isEmpty()),
        "give either a layout, or set layouts and push constants");
    PipelineInfo.checkStages(subpass, shaderStages);
    try (MemoryStack stack = stackPush()) {
      return shaders.withModules(
          subpass.pass.device.vk(),
          stack,
          stages -> {
            VkGraphicsPipelineCreateInfo info =
                describe(stack).pStages(stages).stageCount(stages.remaining());
            changes.forEach(change -> change.accept(info, stack));
            boolean impliedBias =
                !biased
                    && dynamic.impliesBias()
                    && DynamicStates.of(info.pDynamicState()).impliesBias();
            return Pipelines.create(
                subpass, info, cache, new Pipelines.Extras(sets, pushes, impliedBias));
          });
    }
  }

  private VkGraphicsPipelineCreateInfo describe(MemoryStack stack) {
    var raster = VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1);
    raster.depthBiasEnable(dynamic.impliesBias());
    rasterization.forEach(change -> change.accept(raster));
    var depth = new DepthStencilStates(subpass, dynamic).defaults(stack);
    depthStencil.forEach(change -> change.accept(depth));
    var colors = VkPipelineColorBlendAttachmentState.calloc(blends.length, stack);
    Arrays.stream(blends).forEach(blend -> blend.fill(colors.get()));
    return VkGraphicsPipelineCreateInfo.calloc(stack)
        .sType$Default()
        .layout(layout)
        .pVertexInputState(vertexInput(stack))
        .pInputAssemblyState(
            VkPipelineInputAssemblyStateCreateInfo.calloc(stack).sType$Default().topology(topology))
        .pRasterizationState(raster)
        .pMultisampleState(
            VkPipelineMultisampleStateCreateInfo.calloc(stack)
                .sType$Default()
                .rasterizationSamples(subpass.samples()))
        .pDepthStencilState(depth)
        .pColorBlendState(
            VkPipelineColorBlendStateCreateInfo.calloc(stack)
                .sType$Default()
                .pAttachments(colors.flip()))
        .pDynamicState(dynamic.describe(stack));
  }

  private VkPipelineVertexInputStateCreateInfo vertexInput(MemoryStack stack) {
    var buffers = VkVertexInputBindingDescription.calloc(bindings.size(), stack);
    for (int i = 0; i < bindings.size(); i++) {
      buffers.get(i).set(i, bindings.get(i).stride(), bindings.get(i).rate());
    }
    var inputs = VkVertexInputAttributeDescription.calloc(attributes.size(), stack);
    for (int i = 0; i < attributes.size(); i++) {
      Attribute attribute = attributes.get(i);
      inputs.get(i).set(i, attribute.binding(), attribute.format(), attribute.offset());
    }
    return VkPipelineVertexInputStateCreateInfo.calloc(stack)
        .sType$Default()
        .pVertexBindingDescriptions(buffers)
        .pVertexAttributeDescriptions(inputs);
  }

  private boolean hasAspect(int format) {
    return subpass.row.depth != null && format != VK_FORMAT_UNDEFINED;
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(subpass.row.label() + ": " + problem + ".");
    }
  }
}
