package dev.passwright.sample.scenes.deferred;

import dev.passwright.runtime.Blend;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Painter;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.World;
import java.util.List;

/** Geometry, lighting, glass and tone mapping, in one pass. */
public final class DeferredScene implements Scene {
  private final Engine engine;
  private final DeferredRenderPass pass;
  private final Pipeline<Deferred.Geometry> geometry;
  private final Pipeline<Deferred.Lighting> lighting;
  private final Pipeline<Deferred.Lighting> gBuffer;
  private final Pipeline<Deferred.Glass> glass;
  private final Pipeline<Deferred.ToneMapping> toneMapping;
  private final List<DeferredRecorder> recorders;
  private List<DeferredTargets> targets = List.of();

  public DeferredScene(Engine engine) {
    this.engine = engine;
    pass =
        engine.own(
            DeferredRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());
    geometry = engine.propPipeline(pass.geometrySubpass(), "geometry.frag").create();
    lighting = engine.screenPipeline(pass.lightingSubpass(), "lighting.frag").create();
    gBuffer = engine.screenPipeline(pass.lightingSubpass(), "gbuffer.frag").create();
    glass =
        engine.propPipeline(pass.glassSubpass(), "glass.frag").blend(Blend.PREMULTIPLIED).create();
    toneMapping = engine.screenPipeline(pass.toneMappingSubpass(), "tonemap.frag").create();
    recorders = engine.perFrame(pass::recorder);
  }

  @Override
  public List<Pass> passes() {
    return List.of(pass);
  }

  @Override
  public void resize(Screens screens) {
    targets =
        screens.own(
            pass.targets(screens.width(), screens.height())
                .createForEach(screens.images(), DeferredTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    World world = Courtyard.at(tick.seconds());
    Painter painter = engine.painter(geometry, tick, world);
    boolean inspecting = tick.input().showGBuffer();

    var inGeometry = recorders.get(tick.slot()).begin(targets.get(tick.screen()));
    painter.draw(inGeometry.bind(geometry), world.props());

    var inLighting = inGeometry.nextLighting();
    painter.fill(inLighting.bind(inspecting ? gBuffer : lighting));

    var inGlass = inLighting.nextGlass();
    if (!inspecting) {
      painter.draw(inGlass.bind(glass), Courtyard.bubbles(tick.seconds(), tick.camera(world)));
    }

    inGlass.nextToneMapping().bind(toneMapping).draw(3).end();
  }
}
