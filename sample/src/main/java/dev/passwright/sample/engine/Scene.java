package dev.passwright.sample.engine;

import dev.passwright.runtime.Pass;
import java.util.List;

/** Passes, their pipelines and what they draw. Its {@link Engine} closes what it creates. */
public interface Scene {
  /** The passes, in order. */
  List<Pass> passes();

  /** Creates the targets. Passes and pipelines outlive a resize. */
  void resize(Screens screens);

  /** Records one frame, which leaves its screen ready to be presented. */
  void record(Tick tick);
}
