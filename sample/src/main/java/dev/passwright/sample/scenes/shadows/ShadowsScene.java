package dev.passwright.sample.scenes.shadows;

import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Painter;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.Viewpoint;
import dev.passwright.sample.world.World;
import java.util.List;

/** Three passes that share images: a shadow map, the lit world, and the map again in a corner. */
public final class ShadowsScene implements Scene {
  private static final int MAP_SIZE = 2048;

  private final Engine engine;
  private final SunRenderPass sun;
  private final LitRenderPass lit;
  private final OverlayRenderPass overlay;
  private final Pipeline<Sun.Cast> caster;
  private final Pipeline<Lit.Draw> surface;
  private final Pipeline<Overlay.Draw> inset;
  private final List<ShadowsRecorder> recorders;
  private final SunTargets sunTargets;
  private List<LitTargets> litTargets = List.of();
  private List<OverlayTargets> overlayTargets = List.of();

  public ShadowsScene(Engine engine) {
    this.engine = engine;
    var device = engine.device();
    var backend = engine.backend();
    sun = engine.own(SunRenderPass.on(device).backend(backend).create());
    lit =
        engine.own(
            LitRenderPass.on(device).screenFormat(engine.screenFormat()).backend(backend).create());
    overlay = engine.own(OverlayRenderPass.on(device).screenFrom(lit).backend(backend).create());

    caster =
        engine.propPipeline(sun.castSubpass(), "cast.vert", "cast.frag").depthBias(2, 2).create();
    surface = engine.propPipeline(lit.drawSubpass(), "surface.frag").create();
    inset = engine.screenPipeline(overlay.drawSubpass(), "inset.frag").blend(Blend.ALPHA).create();
    recorders =
        engine.perFrame(
            commands ->
                ShadowsRecorder.of(
                    sun.recorder(commands), lit.recorder(commands), overlay.recorder(commands)));
    sunTargets = sun.targets(MAP_SIZE, MAP_SIZE).create();
  }

  @Override
  public List<Pass> passes() {
    return List.of(sun, lit, overlay);
  }

  @Override
  public void resize(Screens screens) {
    litTargets =
        screens.own(
            lit.targets(screens.width(), screens.height())
                .shadowMapFrom(sunTargets)
                .createForEach(screens.images(), LitTargets.Builder::screenImage));
    overlayTargets =
        screens.own(
            overlay
                .targets(screens.width(), screens.height())
                .shadowMapFrom(sunTargets)
                .createForEach(litTargets, OverlayTargets.Builder::screenFrom));
  }

  @Override
  public void record(Tick tick) {
    World world = Temple.at(tick.seconds());
    Viewpoint camera = tick.camera(world).viewpoint(tick.aspect());
    Painter painter =
        engine.painter(
            surface, tick, world, List.of(camera, Viewpoint.ofSun(world.sky(), Temple.RADIUS)));

    recorders
        .get(tick.slot())
        .begin()
        .recordSun(
            sunTargets,
            cast -> {
              painter.draw(cast.bind(caster), world.props());
              return cast.end();
            })
        .recordLit(
            litTargets.get(tick.screen()),
            draw -> {
              painter.draw(draw.bind(surface), world.props());
              return draw.end();
            })
        .recordOverlay(
            overlayTargets.get(tick.screen()),
            draw -> {
              float side = 0.27f * Math.min(tick.width(), tick.height());
              draw.viewport(tick.width() - 1.1f * side, 0.1f * side, side, side);
              return draw.bind(inset).draw(3).end();
            });
  }
}
