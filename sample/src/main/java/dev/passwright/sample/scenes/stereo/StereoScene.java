package dev.passwright.sample.scenes.stereo;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/** The world is recorded once and seen twice. */
public final class StereoScene implements Scene {
  private static final float HALF_EYE_DISTANCE = 0.2f;

  private final Engine engine;
  private final EyesRenderPass eyes;
  private final MirrorRenderPass mirror;
  private final Pipeline<Eyes.Draw> surface;
  private final Pipeline<Mirror.Draw> sideBySide;
  private final List<StereoRecorder> recorders;
  private @Nullable EyesTargets eyesTargets;
  private List<MirrorTargets> mirrorTargets = List.of();

  public StereoScene(Engine engine) {
    this.engine = engine;
    eyes = engine.own(EyesRenderPass.on(engine.device()).backend(engine.backend()).create());
    mirror =
        engine.own(
            MirrorRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());
    surface = engine.propPipeline(eyes.drawSubpass(), "eye.vert", "surface.frag").create();
    sideBySide = engine.screenPipeline(mirror.drawSubpass(), "mirror.frag").create();
    recorders =
        engine.perFrame(
            commands -> StereoRecorder.of(eyes.recorder(commands), mirror.recorder(commands)));
  }

  @Override
  public List<Pass> passes() {
    return List.of(eyes, mirror);
  }

  @Override
  public void resize(Screens screens) {
    eyesTargets = screens.own(eyes.targets((screens.width() + 1) / 2, screens.height()).create());
    mirrorTargets =
        screens.own(
            mirror
                .targets(screens.width(), screens.height())
                .colorFrom(eyesTargets)
                .createForEach(screens.images(), MirrorTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    World world = Gateway.at(tick.seconds());
    Viewpoint left = tick.camera(world).eye(tick.aspect() / 2, -HALF_EYE_DISTANCE);
    Viewpoint right = tick.camera(world).eye(tick.aspect() / 2, HALF_EYE_DISTANCE);
    Painter painter = engine.painter(surface, tick, world, List.of(left, right));

    recorders
        .get(tick.slot())
        .begin()
        .recordEyes(
            requireNonNull(eyesTargets),
            draw -> {
              painter.draw(draw.bind(surface), world.props());
              return draw.end();
            })
        .recordMirror(
            mirrorTargets.get(tick.screen()), draw -> draw.bind(sideBySide).draw(3).end());
  }
}
