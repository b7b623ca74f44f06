package dev.passwright.sample.scenes.triangle;

import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import java.util.List;

/** The least that draws something. */
public final class TriangleScene implements Scene {
  private final TriangleRenderPass pass;
  private final Pipeline<Triangle.Draw> pipeline;
  private final List<TriangleRecorder> recorders;
  private List<TriangleTargets> targets = List.of();

  public TriangleScene(Engine engine) {
    pass =
        engine.own(
            TriangleRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());
    pipeline = engine.pipeline(pass.drawSubpass(), "triangle.vert", "triangle.frag").create();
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
                .createForEach(screens.images(), TriangleTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    TriangleRecorder recorder = recorders.get(tick.slot());
    recorder.screenClear(0.01f, 0.012f, 0.025f, 1);
    recorder.begin(targets.get(tick.screen())).bind(pipeline).draw(3).end();
  }
}
