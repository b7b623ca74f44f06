package dev.passwright.benchmarks.recording;

import static org.lwjgl.vulkan.VK10.*;
import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.passwright.benchmarks.device.Engine;
import dev.passwright.benchmarks.recording.Models.Pipelines;
import dev.passwright.runtime.Backend;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.openjdk.jmh.annotations.CompilerControl;

/** The draws of {@link Models} spread over five subpasses, which one helper method serves. */
final class HelperDraws {
  private static final int SHARE = Models.DRAWS / 5;

  private final VkCommandBuffer commands;
  private final Models models;
  private final Pipelines<Layers.Sky> sky;
  private final Pipelines<Layers.Terrain> terrain;
  private final Pipelines<Layers.Props> props;
  private final Pipelines<Layers.Water> water;
  private final Pipelines<Layers.Overlay> overlay;
  private final List<Pipelines<?>> all;
  private final LayersTargets targets;
  private final LayersRecorder recorder;
  private final RenderPassByHand byHand;

  HelperDraws(Engine engine) {
    var pass = LayersRenderPass.on(engine.device()).backend(Backend.RENDER_PASS).create();
    commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    models = new Models(engine);
    sky = models.pipelines(pass.skySubpass());
    terrain = models.pipelines(pass.terrainSubpass());
    props = models.pipelines(pass.propsSubpass());
    water = models.pipelines(pass.waterSubpass());
    overlay = models.pipelines(pass.overlaySubpass());
    all = List.of(sky, terrain, props, water, overlay);
    targets = pass.targets(64, 48).screenImage(engine.screen(64, 48)).create();
    recorder = pass.recorder(commands);
    byHand = new RenderPassByHand(commands, pass.handle(), targets.framebuffer(), targets, false);
  }

  Pair pair() {
    return new Pair(this::ours, this::baseline);
  }

  @CompilerControl(DONT_INLINE)
  void ours() {
    Engine.begin(commands);
    var inSky = recorder.begin(targets);
    models.draw(inSky, sky.typed(), SHARE);
    var inTerrain = inSky.nextTerrain();
    models.draw(inTerrain, terrain.typed(), SHARE);
    var inProps = inTerrain.nextProps();
    models.draw(inProps, props.typed(), SHARE);
    var inWater = inProps.nextWater();
    models.draw(inWater, water.typed(), SHARE);
    var inOverlay = inWater.nextOverlay();
    models.draw(inOverlay, overlay.typed(), SHARE);
    inOverlay.end();
    Engine.check(vkEndCommandBuffer(commands));
  }

  @CompilerControl(DONT_INLINE)
  void baseline() {
    Engine.begin(commands);
    byHand.begin();
    for (int subpass = 0; subpass < all.size(); subpass++) {
      if (subpass > 0) {
        vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
      }
      models.drawByHand(commands, all.get(subpass).raw(), SHARE);
    }
    vkCmdEndRenderPass(commands);
    Engine.check(vkEndCommandBuffer(commands));
  }
}
