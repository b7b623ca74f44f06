package dev.passwright.sample.engine;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pass;
import java.util.List;

/** Passes, their pipelines and what they draw. Its {@link Engine} closes what it creates. */
public interface Scene {
  /** The passes, in order. A declared frame has none, and answers the next two itself. */
  List<Pass> passes();

  default Backend backend() {
    return passes().get(0).backend();
  }

  /** The stages at which a frame must wait for its screen to be acquired. */
  default int waitStage() {
    return passes().stream().mapToInt(Pass::waitStage).reduce(0, (a, b) -> a | b);
  }

  /** Whether it heeds {@link Input#without}. */
  default boolean hasEffects() {
    return false;
  }

  /** Creates the targets. Passes and pipelines outlive a resize. */
  void resize(Screens screens);

  /** Records one frame, which leaves its screen ready to be presented. */
  void record(Tick tick);
}
