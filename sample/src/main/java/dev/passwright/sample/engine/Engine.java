package dev.passwright.sample.engine;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.sample.world.Shape;
import dev.passwright.sample.world.Viewpoint;
import dev.passwright.sample.world.World;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.lwjgl.vulkan.VkCommandBuffer;

/** What a scene builds with. All that comes from here lasts as long as the scene. */
public final class Engine {
  private final Gpu gpu;
  private final Owner owner;
  private final Settings settings;
  private final int screenFormat;
  private final List<VkCommandBuffer> commandBuffers;
  private final Shaders shaders;
  private final Map<Integer, Globals> globals = new HashMap<>();
  private final Map<Shape, HostBuffer> meshes = new ConcurrentHashMap<>();

  Engine(
      Gpu gpu,
      Owner owner,
      Settings settings,
      int screenFormat,
      List<VkCommandBuffer> commandBuffers) {
    this.gpu = gpu;
    this.owner = owner;
    this.settings = settings;
    this.screenFormat = screenFormat;
    this.commandBuffers = commandBuffers;
    shaders = new Shaders(settings.declaration());
  }

  public RenderDevice device() {
    return gpu.device();
  }

  public int screenFormat() {
    return screenFormat;
  }

  public Backend backend() {
    return settings.backend();
  }

  public int samples() {
    return settings.samples();
  }

  public <T extends AutoCloseable> T own(T resource) {
    return owner.own(resource);
  }

  /**
   * Makes something for the command buffer of each frame in flight. {@link Tick#slot} picks one.
   */
  public <T> List<T> perFrame(Function<VkCommandBuffer, T> factory) {
    return commandBuffers.stream().map(factory).toList();
  }

  public HostBuffer createBuffer(int size, int usage) {
    return new HostBuffer(gpu.vk(), owner, size, usage);
  }

  /** A set of that layout: a uniform buffer at binding 0, and then storage buffers. */
  public long bufferSet(long layout, HostBuffer uniforms, HostBuffer... storage) {
    return BufferSets.create(gpu.vk(), owner, layout, uniforms, storage);
  }

  /** A shader that is beside the scene, or beside this class. */
  public ByteBuffer spirv(String file) {
    return shaders.spirv(file);
  }

  public VkCommandBuffer createSecondaryCommandBuffer() {
    return CommandPool.createBuffer(gpu, owner, VK_COMMAND_BUFFER_LEVEL_SECONDARY);
  }

  /** Starts a pipeline, whose layout comes from its shaders. */
  public <S> PipelineBuilder<S> pipeline(SubpassHandle<S> subpass, String vertex, String fragment) {
    return subpass
        .pipeline()
        .vertexShader(shaders.spirv(vertex))
        .fragmentShader(shaders.spirv(fragment));
  }

  /** Starts a pipeline for {@link Painter#fill}. */
  public <S> PipelineBuilder<S> screenPipeline(SubpassHandle<S> subpass, String fragment) {
    return pipeline(subpass, "screen.vert", fragment);
  }

  /** Starts a pipeline for {@link Painter#draw}. */
  public <S> PipelineBuilder<S> propPipeline(SubpassHandle<S> subpass, String fragment) {
    return propPipeline(subpass, "prop.vert", fragment);
  }

  public <S> PipelineBuilder<S> propPipeline(
      SubpassHandle<S> subpass, String vertex, String fragment) {
    return pipeline(subpass, vertex, fragment)
        .vertexBinding(Shape.VERTEX_BYTES)
        .packedAttributes()
        .cull(VK_CULL_MODE_BACK_BIT);
  }

  /** Sends this frame's world to the GPU, as its camera sees it. */
  public Painter painter(Pipeline<?> any, Tick tick, World world) {
    return painter(any, tick, world, List.of(tick.camera(world).viewpoint(tick.aspect())));
  }

  /**
   * Sends this frame's world to the GPU, with one or two viewpoints.
   *
   * @param any a pipeline that includes globals.glsl. All of those have the same layout of set 0.
   */
  public Painter painter(Pipeline<?> any, Tick tick, World world, List<Viewpoint> views) {
    Globals frame =
        globals.computeIfAbsent(tick.slot(), slot -> new Globals(this, any.setLayout(0)));
    frame.write(world, views);
    return new Painter(frame.set(), shape -> meshes.computeIfAbsent(shape, this::upload));
  }

  private HostBuffer upload(Shape shape) {
    int size = shape.vertexCount() * Shape.VERTEX_BYTES + shape.indexCount() * Integer.BYTES;
    HostBuffer mesh =
        createBuffer(size, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT);
    shape.put(mesh.bytes());
    return mesh;
  }
}
