package dev.passwright.integration.flow;

import dev.passwright.integration.flow.SceneRecorder.Ended;
import dev.passwright.integration.flow.SceneRecorder.InGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Begins each pass of a run on another real recorder. One recorder reuses its state objects, so its
 * guard would take a state kept from an earlier pass for the open one.
 */
public final class RotatingRecorder {
  private final Supplier<SceneRecorder> source;
  private final List<SceneRecorder> recorders = new ArrayList<>();
  private int current;

  RotatingRecorder(Supplier<SceneRecorder> source) {
    this.source = source;
    recorders.add(source.get());
  }

  public InGeometry begin(SceneTargets targets) {
    requireIdle(targets);
    if (++current == recorders.size()) {
      recorders.add(source.get());
    }
    return recorders.get(current).begin(targets);
  }

  public void record(SceneTargets targets, Function<InGeometry, Ended> commands) {
    recorders.get(current).record(targets, commands);
  }

  public void reset() {
    recorders.get(current).reset();
  }

  /** Has the guard throw if a pass is open. */
  void requireIdle(SceneTargets targets) {
    record(targets, first -> first.nextLighting().end());
  }

  void startRun() {
    reset();
    current = 0;
  }
}
