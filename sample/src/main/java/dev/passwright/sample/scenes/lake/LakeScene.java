package dev.passwright.sample.scenes.lake;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.ComputePipeline;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.sample.engine.Effect;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.HostBuffer;
import dev.passwright.sample.engine.Input;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.valley.Mesh;
import dev.passwright.sample.world.valley.Valley;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Creates the frame {@link Lake} with its pipelines, and records it. */
public final class LakeScene implements Scene {
  /** What each frame in flight has to itself. One set of images serves them all. */
  private record Slot(LakeRecorder recorder, HostBuffer uniforms, long viewSet, long cullSet) {}

  private final Engine engine;
  private final LakeFrame frame;
  private final ComputePipeline<Lake.Cull> cull;
  private final Pipeline<Lake.Shadows> caster;
  private final Pipeline<Lake.Reflect> mirrored;
  private final Pipeline<Lake.Draw> surface;
  private final Pipeline<Lake.Draw> backdrop;
  private final Pipeline<Lake.Sunbeams> sunbeams;
  private final ComputePipeline<Lake.Taa> taa;
  private final Pipeline<Lake.Bloom.Bright> bright;
  private final Pipeline<Lake.Bloom.Shrink> shrink;
  private final Pipeline<Lake.Bloom.Grow> grow;
  private final Pipeline<Lake.Tonemap> tonemap;
  private final Batches batches;
  private final List<Slot> slots;
  private final Views views = new Views();
  private final IntBuffer viewNumber = BufferUtils.createIntBuffer(1);
  private @Nullable LakeTargets targets;

  public LakeScene(Engine engine) {
    this.engine = engine;
    frame =
        engine.own(
            LakeFrame.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());

    cull = frame.cullCompute().pipeline().shader(engine.spirv("cull.comp")).create();
    caster = meshes(frame.shadowsSubpass(), "cast.vert").depthBias(2, 1).create();
    mirrored =
        meshes(frame.reflectSubpass(), "mesh.vert")
            .fragmentShader(engine.spirv("mirrored.frag"))
            .create();
    surface =
        meshes(frame.drawSubpass(), "mesh.vert")
            .fragmentShader(engine.spirv("surface.frag"))
            .create();
    backdrop = everyPixel(frame.drawSubpass(), "backdrop.frag").create();
    sunbeams = everyPixel(frame.sunbeamsSubpass(), "sunbeams.frag").blend(Blend.ADDITIVE).create();
    taa = frame.taaCompute().pipeline().shader(engine.spirv("taa.comp")).create();
    bright = everyPixel(frame.brightSubpass(), "bright.frag").create();
    shrink = everyPixel(frame.shrinkSubpass(), "shrink.frag").create();
    grow = everyPixel(frame.growSubpass(), "grow.frag").blend(Blend.ALPHA).create();
    tonemap = everyPixel(frame.tonemapSubpass(), "tonemap.frag").create();

    batches = new Batches(engine, Valley.MODELS);
    slots = engine.perFrame(this::createSlot);
  }

  @Override
  public void resize(Screens screens) {
    int side = Views.shadowSize(screens.width(), screens.height());
    targets =
        screens
            .owner()
            .own(
                frame
                    .targets(screens.width(), screens.height())
                    .screenImages(screens.images())
                    .shadowSize(side, side)
                    .create());
  }

  @Override
  public void record(Tick tick) {
    Slot slot = slots.get(tick.slot());
    long set = slot.viewSet();
    Input input = tick.input();
    views.write(tick, slot.uniforms().bytes());

    slot.recorder()
        .begin(targets(), tick.screen())
        .recordCull(
            c ->
                c.bind(cull)
                    .bindDescriptorSet(0, slot.cullSet())
                    .dispatch(batches.count(), Views.COUNT, 1))
        .recordShadows(input.has(Effect.SHADOWS), c -> draw(c.bind(caster), set, c.turn()))
        .recordReflect(
            input.has(Effect.REFLECTIONS), c -> draw(c.bind(mirrored), set, Views.MIRROR))
        .recordDraw(
            c -> {
              draw(c.bind(surface), set, Views.EYE);
              c.bind(backdrop).bindDescriptorSet(0, set).draw(3);
            })
        .recordSunbeams(
            input.has(Effect.SUNBEAMS), c -> c.bind(sunbeams).bindDescriptorSet(0, set).draw(3))
        .recordTaa(
            input.has(Effect.TAA), c -> c.bind(taa).bindDescriptorSet(0, set).dispatchPixels())
        .recordBloom(
            input.has(Effect.BLOOM),
            bloom ->
                bloom
                    .recordBright(c -> c.bind(bright).draw(3))
                    .recordShrink(c -> c.bind(shrink).draw(3))
                    .recordGrow(c -> c.bind(grow).draw(3)))
        .recordTonemap(c -> c.bind(tonemap).bindDescriptorSet(0, set).draw(3))
        .end();
  }

  @Override
  public List<Pass> passes() {
    return List.of();
  }

  @Override
  public Backend backend() {
    return frame.backend(Lake.Draw.class);
  }

  @Override
  public int waitStage() {
    return frame.waitStage();
  }

  @Override
  public boolean hasEffects() {
    return true;
  }

  /** The images for the present size. */
  public LakeTargets targets() {
    return requireNonNull(targets, "A scene is resized before its first frame.");
  }

  public Batches batches() {
    return batches;
  }

  /** Draws what Cull has listed for a view. */
  private void draw(DrawCommands<?> commands, long viewSet, int view) {
    commands.bindDescriptorSet(0, viewSet).pushConstants(0, viewNumber.put(0, view));
    commands.bindVertexBuffer(0, batches.vertices.handle(), 0);
    commands.bindIndexBuffer(batches.indices.handle(), 0, VK_INDEX_TYPE_UINT32);
    for (int batch = 0; batch < batches.count(); batch++) {
      commands.bindVertexBuffer(1, batches.visible.handle(), batches.visibleOffset(view, batch));
      commands.drawIndexedIndirect(
          batches.draws.handle(), batches.drawOffset(view, batch), 1, Batches.DRAW_BYTES);
    }
  }

  private Slot createSlot(VkCommandBuffer commands) {
    HostBuffer uniforms = engine.createBuffer(Views.BYTES, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
    return new Slot(
        frame.recorder(commands),
        uniforms,
        engine.bufferSet(taa.setLayout(0), uniforms),
        engine.bufferSet(
            cull.setLayout(0),
            uniforms,
            batches.batches,
            batches.instances,
            batches.draws,
            batches.visible));
  }

  private <S> PipelineBuilder<S> meshes(SubpassHandle<S> subpass, String vertex) {
    return subpass
        .pipeline()
        .vertexShader(engine.spirv(vertex))
        .vertexBinding(Mesh.VERTEX_BYTES)
        .packedAttributes()
        .instanceBinding(Batches.INSTANCE_BYTES)
        .packedAttributes();
  }

  private <S> PipelineBuilder<S> everyPixel(SubpassHandle<S> subpass, String fragment) {
    return subpass
        .pipeline()
        .vertexShader(engine.spirv("screen.vert"))
        .fragmentShader(engine.spirv(fragment));
  }
}
