package dev.passwright.sample.scenes.msaa;

import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.World;
import java.util.List;

/** Thin wires, which only multisampling keeps whole. */
public final class MsaaScene implements Scene {
  private final Engine engine;
  private final MsaaRenderPass pass;
  private final Pipeline<Msaa.Draw> surface;
  private final List<MsaaRecorder> recorders;
  private List<MsaaTargets> targets = List.of();

  public MsaaScene(Engine engine) {
    this.engine = engine;
    pass =
        engine.own(
            MsaaRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .samples(engine.samples())
                .backend(engine.backend())
                .create());
    surface = engine.propPipeline(pass.drawSubpass(), "surface.frag").create();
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
                .createForEach(screens.images(), MsaaTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    World world = Orrery.at(tick.seconds());
    var drawing = recorders.get(tick.slot()).begin(targets.get(tick.screen())).bind(surface);
    engine.painter(surface, tick, world).draw(drawing, world.props());
    drawing.end();
  }
}
