package dev.passwright.benchmarks.recording;

import static dev.passwright.benchmarks.recording.Models.STAGE;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.device.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.RenderArea;
import dev.passwright.runtime.Secondary;
import dev.passwright.runtime.SecondaryCommands;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Records {@link Game} with every command that a state has, as a frame and then pass by pass, each
 * time with other targets and another area. Functions are kept in fields, since a lambda that
 * captures is an allocation of the caller's.
 */
final class EveryCommand implements Runnable {
  private static final RenderArea PART = new RenderArea(8, 8, 32, 16);

  private record Images(ShadowTargets shadow, WorldTargets world, OverlayTargets overlay) {}

  private final ShadowRecorder shadow;
  private final WorldRecorder world;
  private final OverlayRecorder overlay;
  private final GameRecorder game;
  private final Images first;
  private final Images second;
  private final Secondary<Game.Overlay.Draw> secondary;
  private final Models models;
  private final Pipeline<Game.World.Shade> shade;
  private final List<Pipeline<Game.Overlay.Draw>> pipelines;
  private final LongBuffer sets = BufferUtils.createLongBuffer(1);
  private final FloatBuffer floats = BufferUtils.createFloatBuffer(4);
  private final IntBuffer ints = BufferUtils.createIntBuffer(4);
  private final Consumer<SecondaryCommands<Game.Overlay.Draw>> draws = this::draw;
  private final Function<WorldRecorder.InMark, WorldRecorder.Ended> worldCommands = this::world;
  private final Function<OverlayRecorder.InDraw, OverlayRecorder.Ended> overlayCommands =
      this::overlay;

  EveryCommand(Engine engine, Backend backend) {
    var shadowPass = ShadowRenderPass.on(engine.device()).backend(backend).create();
    var worldPass = WorldRenderPass.on(engine.device()).backend(backend).create();
    var overlayPass = OverlayRenderPass.on(engine.device()).backend(backend).create();
    VkCommandBuffer commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    shadow = shadowPass.recorder(commands);
    world = worldPass.recorder(commands);
    overlay = overlayPass.recorder(commands);
    game = GameRecorder.of(shadow, world, overlay);
    first = images(shadowPass, worldPass, overlayPass);
    second = images(shadowPass, worldPass, overlayPass);
    secondary =
        overlayPass
            .drawSubpass()
            .secondary(engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY));
    models = new Models(engine);
    pipelines = models.pipelines(overlayPass.drawSubpass()).typed();
    sets.put(0, models.materials[0]);
    shade =
        worldPass
            .shadeSubpass()
            .pipeline()
            .vertexShader(Glsl.vertex("void main() { gl_Position = vec4(0); }"))
            .create();
  }

  @Override
  public void run() {
    secondary.record(first.overlay(), draws);
    game.begin()
        .recordShadow(first.shadow(), cast -> cast.clearMap(0.5f).end())
        .recordWorld(first.world(), worldCommands)
        .recordOverlay(first.overlay(), overlayCommands);

    secondary.recordOnce(second.overlay(), PART, draws);
    shadow.mapClear(0.25f).begin(second.shadow(), PART).end();
    world.idClear(7).colorClear(0, 0, 1, 1).record(second.world(), PART, worldCommands);
    overlay.record(second.overlay(), PART, overlayCommands);
  }

  private WorldRecorder.Ended world(WorldRecorder.InMark mark) {
    return mark.clearId(1)
        .viewport(0, 0, 8, 8)
        .nextShade()
        .clearColor(1, 0, 0, 1)
        .bind(shade)
        .draw(3)
        .barrier()
        .draw(3, 2, 0, 0)
        .end();
  }

  private OverlayRecorder.Ended overlay(OverlayRecorder.InDraw state) {
    return state.execute(secondary).end();
  }

  private void draw(SecondaryCommands<Game.Overlay.Draw> commands) {
    models.draw(commands, pipelines, Models.PER_PIPELINE);
    // A raw command would count what LWJGL allocates.
    VkCommandBuffer unused = commands.commandBuffer();
    commands
        .scissor(8, 8, 4, 4)
        .stencilReference(1)
        .depthBias(1, 0, 1)
        .blendConstants(0, 0, 0, 1)
        .lineWidth(1)
        .bind(pipelines.get(1))
        .bindDescriptorSets(0, sets, null)
        .pushConstants(STAGE, 0, floats)
        .pushConstants(STAGE, 0, ints)
        .drawIndirect(models.mesh, 0, 1, 0)
        .drawIndexedIndirect(models.mesh, 0, 1, 0);
  }

  private static Images images(
      ShadowRenderPass shadow, WorldRenderPass world, OverlayRenderPass overlay) {
    ShadowTargets map = shadow.targets(64, 48).create();
    WorldTargets scene = world.targets(64, 48).mapFrom(map).create();
    return new Images(map, scene, overlay.targets(64, 48).screenFrom(scene).create());
  }
}
