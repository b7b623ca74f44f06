package dev.passwright.integration.flow;

import dev.passwright.runtime.Commands;
import java.util.Arrays;

/** Answers the conditions of a random body, run after run, until it has gone every way. */
public final class Choices {
  /** What a borrowing helper may throw. No body catches it. */
  static final class Crash extends RuntimeException {
    private static final long serialVersionUID = 1;

    Crash() {
      super(null, null, false, false);
    }
  }

  /** Loops go round while the answer is yes, so a bound on that makes the ways finite. */
  private static final int MOST_YESES = 7;

  public final boolean[] script = new boolean[256];
  public int asked;

  /** Uses a state as a helper would, and may then throw. */
  public void borrow(Commands<?> commands) {
    commands.stencilReference(1);
    if (script[asked++]) {
      throw new Crash();
    }
  }

  /** Sets up the next way, depth first. Returns false once there is none. */
  boolean advance() {
    int yeses = 0;
    int last = -1;
    for (int i = 0; i < asked && yeses < MOST_YESES; i++) {
      if (script[i]) {
        yeses++;
      } else {
        last = i;
      }
    }
    asked = 0;
    if (last >= 0) {
      Arrays.fill(script, last, script.length, false);
      script[last] = true;
    }
    return last >= 0;
  }
}
