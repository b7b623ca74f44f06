package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_INSTANCE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_VERTEX;

import dev.passwright.runtime.pipeline.DepthStencilStates;
import dev.passwright.runtime.pipeline.DynamicStates;
import dev.passwright.runtime.pipeline.LayoutOptions;
import dev.passwright.runtime.pipeline.PipelineInfo;
import dev.passwright.runtime.pipeline.ShaderStages;
import dev.passwright.runtime.pipeline.VertexInput;
import dev.passwright.runtime.shader.Program;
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

/**
 * A pipeline for the common case. It starts as opaque triangles with no culling, dynamic viewport
 * and scissor, and the depth test {@code LESS_OR_EQUAL}, writing where the subpass may. Where depth
 * is declared with {@code clear = 0}, the test is {@code GREATER_OR_EQUAL}.
 *
 * <p>The shaders are held against the subpass, and what the builder is not told of set layouts and
 * push constants is derived from them. A colour that the fragment shader does not write keeps its
 * contents.
 *
 * <pre>{@code
 * pass.geometrySubpass().pipeline()
 *     .vertexShader(vertexSpirv).fragmentShader(fragmentSpirv)
 *     .vertexBinding(12).packedAttributes()
 *     .create();
 * }</pre>
 */
public final class PipelineBuilder<X> {
  private final SubpassHandle<X> subpass;
  private final ShaderStages shaders;
  private final VertexInput vertices;
  private final LayoutOptions options;
  private final List<Consumer<VkPipelineRasterizationStateCreateInfo>> rasterization =
      new ArrayList<>();
  private final List<Consumer<VkPipelineDepthStencilStateCreateInfo>> depthStencil =
      new ArrayList<>();
  private final List<BiConsumer<VkGraphicsPipelineCreateInfo, MemoryStack>> changes =
      new ArrayList<>();
  private final Blend[] blends;

  private DynamicStates dynamic = new DynamicStates();
  private boolean biased;
  private int shaderStages;
  private int topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
  private long layout;
  private long cache;

  PipelineBuilder(SubpassHandle<X> subpass) {
    this.subpass = subpass;
    this.shaders = new ShaderStages(subpass.row.label());
    this.vertices = new VertexInput(subpass.step);
    this.options = subpass.pass.device.layoutOptions(subpass.step, subpass.inputSetLayout());
    this.blends = new Blend[subpass.row.colors.size()];
    Arrays.fill(blends, Blend.OPAQUE);
  }

  /** The vertex shader. The bytes are copied. */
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

  /** The entry point of a stage; by default the module's only one for it, or else {@code main}. */
  public PipelineBuilder<X> entryPoint(int stage, String name) {
    shaders.entryPoint(stage, name);
    return this;
  }

  /** The value of an {@code int} or {@code uint} with this {@code constant_id}, in every stage. */
  public PipelineBuilder<X> specialize(int constantId, int value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** The value of a {@code float} with this {@code constant_id}, in every stage. */
  public PipelineBuilder<X> specialize(int constantId, float value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** The value of a {@code bool} with this {@code constant_id}, in every stage. */
  public PipelineBuilder<X> specialize(int constantId, boolean value) {
    shaders.specialize(constantId, value);
    return this;
  }

  /** Adds the next vertex buffer binding, which advances for each vertex. */
  public PipelineBuilder<X> vertexBinding(int stride) {
    vertices.binding(stride, VK_VERTEX_INPUT_RATE_VERTEX);
    return this;
  }

  /** Adds the next vertex buffer binding, which advances for each instance. */
  public PipelineBuilder<X> instanceBinding(int stride) {
    vertices.binding(stride, VK_VERTEX_INPUT_RATE_INSTANCE);
    return this;
  }

  /** Adds the next vertex input location, in the binding that was added last. */
  public PipelineBuilder<X> attribute(int format, int offset) {
    vertices.attribute(format, offset);
    return this;
  }

  /**
   * Fills the binding that was added last with the vertex shader's next inputs, as many as its
   * stride holds. They lie in the order of their locations, in the shader's types and without gaps.
   */
  public PipelineBuilder<X> packedAttributes() {
    vertices.packedAttributes();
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
   * Without any, the shaders' blocks get one range from byte 0.
   */
  public PipelineBuilder<X> pushConstants(int stages, int size) {
    options.pushConstants(stages, size);
    return this;
  }

  /**
   * The user's descriptor set layouts, in place of derived ones. That of the inputs, if any, is
   * inserted as {@code inputSet}.
   */
  public PipelineBuilder<X> setLayouts(long... layouts) {
    options.setLayouts(layouts);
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

  /**
   * Creates the pipeline.
   *
   * @throws IllegalArgumentException if a shader or a state does not fit the subpass or the layout
   * @throws UnsupportedPassException if the device lacks what it needs
   */
  public Pipeline<X> create() {
    subpass.pass.requireOpen();
    require(!shaders.isEmptyOrOnlyFragment(), "a pipeline needs a vertex shader or a mesh shader");
    options.requireNoneBeside(layout);
    PipelineInfo.checkStages(subpass.target(), shaderStages);
    try (MemoryStack stack = stackPush();
        ShaderStages.Modules modules = shaders.describe(subpass.pass.device.vk(), stack)) {
      VkGraphicsPipelineCreateInfo info =
          describe(stack).pStages(modules.stages).stageCount(modules.stages.remaining());
      if (!changes.isEmpty()) {
        modules.create();
      }
      changes.forEach(change -> change.accept(info, stack));
      boolean impliedBias =
          !biased && dynamic.impliesBias() && DynamicStates.of(info.pDynamicState()).impliesBias();
      Program program = modules.program(info.stageCount() == 0 ? null : info.pStages());
      return Pipelines.create(
          subpass,
          info,
          cache,
          new Pipelines.Extras(options, program, modules::create, impliedBias));
    }
  }

  private VkGraphicsPipelineCreateInfo describe(MemoryStack stack) {
    var raster = VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1);
    raster.depthBiasEnable(dynamic.impliesBias());
    rasterization.forEach(change -> change.accept(raster));
    var depth = new DepthStencilStates(subpass.target(), dynamic).defaults(stack);
    depthStencil.forEach(change -> change.accept(depth));
    var colors = VkPipelineColorBlendAttachmentState.calloc(blends.length, stack);
    Arrays.stream(blends).forEach(blend -> blend.fill(colors.get()));
    return VkGraphicsPipelineCreateInfo.calloc(stack)
        .sType$Default()
        .layout(layout)
        .pVertexInputState(vertices.describe(shaders, stack))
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

  private boolean hasAspect(int format) {
    return subpass.row.depth != null && format != VK_FORMAT_UNDEFINED;
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(subpass.row.label() + ": " + problem + ".");
    }
  }
}
