package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK10.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.device.Glsl;
import dev.passwright.runtime.*;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.openjdk.jmh.annotations.CompilerControl;

/**
 * Records {@link Town} with one bind and one draw or dispatch in each step, so that nearly all of
 * the work is what lies between the steps. Fog, depth of field and the console are switched off.
 */
final class WholeFrame {
  static final int WIDTH = 256;
  static final int HEIGHT = 128;
  static final int SWAPCHAIN = 3;

  private final VkCommandBuffer commands;
  private final TownTargets targets;
  private final TownRecorder recorder;

  // A lambda that captures is an allocation of the caller's, so the bodies are made once.
  // Each is a class of its own, as in an engine.
  private final Consumer<TransferCommands> reset;
  private final Consumer<SubpassCommands<Town.Shadows>> shadows;
  private final Consumer<SubpassCommands<Town.Occluders>> occluders;
  private final Consumer<ComputeCommands<Town.Seed>> seed;
  private final Consumer<ComputeCommands<Town.Reduce>> reduce;
  private final Consumer<ComputeCommands<Town.Cull>> cull;
  private final Consumer<SubpassCommands<Town.Geometry>> geometry;
  private final Function<TownRecorder.BeforeProbe, TownRecorder.EndOfAmbient> ambient;
  private final Consumer<SubpassCommands<Town.Lighting>> lighting;
  private final Consumer<ComputeCommands<Town.Fog>> fog;
  private final Consumer<SubpassCommands<Town.Glass>> glass;
  private final Consumer<SubpassCommands<Town.Sparks>> sparks;
  private final Consumer<ComputeCommands<Town.Taa>> taa;
  private final Consumer<ComputeCommands<Town.Focus>> focus;
  private final Consumer<ComputeCommands<Town.Meter>> meter;
  private final Function<TownRecorder.BeforeBright, TownRecorder.EndOfBloom> bloom;
  private final Consumer<SubpassCommands<Town.Tonemap>> tonemap;
  private final Consumer<SubpassCommands<Town.Sharpen>> sharpen;
  private final Consumer<SubpassCommands<Town.Menu>> menu;
  private final Consumer<SubpassCommands<Town.Console>> console;

  private int imageIndex;
  private int frames;

  WholeFrame(Engine engine) {
    this(engine, Backend.DYNAMIC);
  }

  WholeFrame(Engine engine, Backend backend) {
    TownFrame frame = TownFrame.on(engine.device()).backend(backend).create();
    commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    recorder = frame.recorder(commands);
    var screens = Stream.generate(() -> engine.screen(WIDTH, HEIGHT)).limit(SWAPCHAIN).toList();
    targets = frame.targets(WIDTH, HEIGHT).screenImages(screens).create();

    long draws = engine.buffer(256, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    reset = c -> c.fillBuffer(draws, 0, 4, 0);
    var shadowsPipeline = pipeline(frame.shadowsSubpass());
    shadows = c -> c.bind(shadowsPipeline).draw(3);
    var occludersPipeline = pipeline(frame.occludersSubpass());
    occluders = c -> c.bind(occludersPipeline).draw(3);
    var seedPipeline = pipeline(frame.seedCompute());
    seed = c -> c.bind(seedPipeline).dispatch(8, 8, 1);
    var reducePipeline = pipeline(frame.reduceCompute());
    reduce = c -> c.bind(reducePipeline).dispatch(8, 8, 1);
    var cullPipeline = pipeline(frame.cullCompute());
    cull = c -> c.bind(cullPipeline).dispatch(8, 8, 1);
    var geometryPipeline = pipeline(frame.geometrySubpass());
    geometry = c -> c.bind(geometryPipeline).draw(3);
    var probePipeline = pipeline(frame.probeCompute());
    Consumer<ComputeCommands<Town.Ambient.Probe>> probe =
        c -> c.bind(probePipeline).dispatch(8, 8, 1);
    var denoisePipeline = pipeline(frame.denoiseCompute());
    Consumer<ComputeCommands<Town.Ambient.Denoise>> denoise =
        c -> c.bind(denoisePipeline).dispatch(8, 8, 1);
    ambient = group -> group.recordProbe(probe).recordDenoise(denoise);
    var lightingPipeline = pipeline(frame.lightingSubpass());
    lighting = c -> c.bind(lightingPipeline).draw(3);
    var fogPipeline = pipeline(frame.fogCompute());
    fog = c -> c.bind(fogPipeline).dispatch(8, 8, 1);
    var glassPipeline = pipeline(frame.glassSubpass());
    glass = c -> c.bind(glassPipeline).draw(3);
    var sparksPipeline = pipeline(frame.sparksSubpass());
    sparks = c -> c.bind(sparksPipeline).draw(3);
    var taaPipeline = pipeline(frame.taaCompute());
    taa = c -> c.bind(taaPipeline).dispatch(8, 8, 1);
    var focusPipeline = pipeline(frame.focusCompute());
    focus = c -> c.bind(focusPipeline).dispatch(8, 8, 1);
    var meterPipeline = pipeline(frame.meterCompute());
    meter = c -> c.bind(meterPipeline).dispatch(8, 8, 1);
    var brightPipeline = pipeline(frame.brightSubpass());
    Consumer<SubpassCommands<Town.Bloom.Bright>> bright = c -> c.bind(brightPipeline).draw(3);
    var shrinkPipeline = pipeline(frame.shrinkSubpass());
    Consumer<SubpassCommands<Town.Bloom.Shrink>> shrink = c -> c.bind(shrinkPipeline).draw(3);
    var growPipeline = pipeline(frame.growSubpass());
    Consumer<SubpassCommands<Town.Bloom.Grow>> grow = c -> c.bind(growPipeline).draw(3);
    bloom = group -> group.recordBright(bright).recordShrink(shrink).recordGrow(grow);
    var tonemapPipeline = pipeline(frame.tonemapSubpass());
    tonemap = c -> c.bind(tonemapPipeline).draw(3);
    var sharpenPipeline = pipeline(frame.sharpenSubpass());
    sharpen = c -> c.bind(sharpenPipeline).draw(3);
    var menuPipeline = pipeline(frame.menuSubpass());
    menu = c -> c.bind(menuPipeline).draw(3);
    var consolePipeline = pipeline(frame.consoleSubpass());
    console = c -> c.bind(consolePipeline).draw(3);
  }

  Pair besidePerFrame() {
    return new Pair(this::ours, new TownByHand(commands)::fillingPerFrame);
  }

  Pair besideOnce() {
    return new Pair(this::ours, new TownByHand(commands)::filledOnce);
  }

  @CompilerControl(DONT_INLINE)
  void ours() {
    record(true, false);
  }

  /** Each frame takes another path than the last one in the same images. */
  void switching() {
    frames++;
    record((frames & 1) == 0 || (frames & 2) == 0, (frames & 2) == 0);
  }

  /**
   * Records the next frame, with the occlusion and the bloom, and the other switches, on or off.
   */
  private void record(boolean usual, boolean extra) {
    recorder
        .begin(targets, imageIndex)
        .recordReset(reset)
        .recordShadows(shadows)
        .recordOccluders(occluders)
        .recordSeed(seed)
        .recordReduce(reduce)
        .recordCull(cull)
        .recordGeometry(geometry)
        .recordAmbient(usual, ambient)
        .recordLighting(lighting)
        .recordFog(extra, fog)
        .recordGrab()
        .recordRoughen()
        .recordGlass(glass)
        .recordSparks(sparks)
        .recordTaa(taa)
        .recordFocus(extra, focus)
        .recordMeter(meter)
        .recordBloom(usual, bloom)
        .recordTonemap(tonemap)
        .recordSharpen(sharpen)
        .recordMenu(menu)
        .recordConsole(extra, console)
        .end();
    imageIndex = (imageIndex + 1) % SWAPCHAIN;
  }

  private static <X> Pipeline<X> pipeline(SubpassHandle<X> subpass) {
    ByteBuffer vertex = Glsl.vertex("void main() { gl_Position = vec4(0); }");
    return subpass.pipeline().vertexShader(vertex).create();
  }

  private static <X> ComputePipeline<X> pipeline(ComputeHandle<X> step) {
    ByteBuffer shader =
        Glsl.compute("layout(local_size_x = 8, local_size_y = 8) in; void main() {}");
    return step.pipeline().shader(shader).create();
  }
}
