package dev.passwright.sample.scenes.threads;

import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.Secondary;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Painter;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.Prop;
import dev.passwright.sample.world.World;
import java.util.List;
import java.util.stream.IntStream;

/** A draw for each pillar, recorded anew in every frame by several threads. */
public final class ThreadsScene implements Scene {
  private static final int SHARES = 4;

  private final Engine engine;
  private final ThreadsRenderPass pass;
  private final Pipeline<Threads.Draw> surface;
  private final List<ThreadsRecorder> recorders;
  private final List<List<Secondary<Threads.Draw>>> secondaries;
  private List<ThreadsTargets> targets = List.of();

  public ThreadsScene(Engine engine) {
    this.engine = engine;
    pass =
        engine.own(
            ThreadsRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());
    surface = engine.propPipeline(pass.drawSubpass(), "surface.frag").create();
    recorders = engine.perFrame(pass::recorder);
    secondaries =
        engine.perFrame(
            primary ->
                IntStream.range(0, SHARES)
                    .mapToObj(
                        share ->
                            pass.drawSubpass().secondary(engine.createSecondaryCommandBuffer()))
                    .toList());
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
                .createForEach(screens.images(), ThreadsTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    World world = Ripples.at(tick.seconds());
    Painter painter = engine.painter(surface, tick, world);
    ThreadsTargets target = targets.get(tick.screen());
    List<Secondary<Threads.Draw>> shares = secondaries.get(tick.slot());
    int count = world.props().size();

    IntStream.range(0, SHARES)
        .parallel()
        .forEach(
            i -> {
              List<Prop> props =
                  world.props().subList(count * i / SHARES, count * (i + 1) / SHARES);
              shares.get(i).recordOnce(target, draw -> painter.draw(draw.bind(surface), props));
            });

    var inDraw = recorders.get(tick.slot()).begin(target);
    for (Secondary<Threads.Draw> share : shares) {
      inDraw.execute(share);
    }
    inDraw.end();
  }
}
