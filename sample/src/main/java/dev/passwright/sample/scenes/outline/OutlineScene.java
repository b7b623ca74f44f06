package dev.passwright.sample.scenes.outline;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Pipeline;
import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.Painter;
import dev.passwright.sample.engine.Scene;
import dev.passwright.sample.engine.Screens;
import dev.passwright.sample.engine.Tick;
import dev.passwright.sample.world.Prop;
import java.util.List;

/** Outlines the chess piece that the cursor last touched. */
public final class OutlineScene implements Scene {
  private static final int MARK = 1;

  private final Engine engine;
  private final OutlineRenderPass pass;
  private final Pipeline<Outline.Draw> marker;
  private final Pipeline<Outline.Draw> surface;
  private final Pipeline<Outline.Rim> rim;
  private final List<OutlineRecorder> recorders;
  private final List<Picker> pickers;
  private List<OutlineTargets> targets = List.of();
  private int chosen;

  public OutlineScene(Engine engine) {
    this.engine = engine;
    pass =
        engine.own(
            OutlineRenderPass.on(engine.device())
                .screenFormat(engine.screenFormat())
                .backend(engine.backend())
                .create());
    marker =
        engine
            .propPipeline(pass.drawSubpass(), "surface.frag")
            .stencil(VK_COMPARE_OP_ALWAYS, VK_STENCIL_OP_REPLACE, MARK)
            .create();
    surface = engine.propPipeline(pass.drawSubpass(), "surface.frag").create();
    rim =
        engine
            .propPipeline(pass.rimSubpass(), "rim.vert", "rim.frag")
            .cull(VK_CULL_MODE_NONE)
            .noDepthTest()
            .stencil(VK_COMPARE_OP_NOT_EQUAL, VK_STENCIL_OP_KEEP, MARK)
            .create();
    recorders = engine.perFrame(pass::recorder);
    pickers = engine.perFrame(commands -> new Picker(engine, commands));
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
                .createForEach(screens.images(), OutlineTargets.Builder::screenImage));
  }

  @Override
  public void record(Tick tick) {
    Picker picker = pickers.get(tick.slot());
    chosen = picker.takeIndex().filter(Chess::isPiece).orElse(chosen);
    List<Prop> piece = List.of(Chess.WORLD.props().get(chosen));
    Painter painter = engine.painter(surface, tick, Chess.WORLD);
    OutlineTargets target = targets.get(tick.screen());

    var inDraw = recorders.get(tick.slot()).begin(target);
    painter.draw(inDraw.bind(marker), piece);
    painter.draw(inDraw.bind(surface), Chess.WORLD.props());
    var inRim = inDraw.nextRim();
    painter.draw(inRim.bind(rim), piece);
    inRim.end();

    picker.copyUnder(tick.input().cursor(), target);
  }
}
