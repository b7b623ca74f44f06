package dev.passwright.integration.randomframes.listening;

import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A render pass instance that has been begun. */
abstract class Instance {
  final Timeline timeline;

  /** What has been written in it so far. */
  final Set<Cell> written = new HashSet<>();

  Instance(Timeline timeline) {
    this.timeline = timeline;
  }

  /** What a fragment shader's output at this location goes to. */
  abstract Target color(int location);

  /** The depth or the stencil that draws are tested against. */
  abstract Target tested(int aspect);

  abstract int viewMask();

  abstract void end();

  final void command(String name, List<Touch> touches) {
    touches.stream()
        .filter(touch -> touch.effect().writes())
        .forEach(touch -> written.addAll(touch.cells()));
    if (!touches.isEmpty()) {
      timeline.command(name, touches);
    }
  }
}
