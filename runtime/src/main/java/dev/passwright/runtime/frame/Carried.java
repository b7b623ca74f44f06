package dev.passwright.runtime.frame;

import java.util.Arrays;

/** What the frames that were ended have left in a kept image, or in one with a history. */
public final class Carried {
  /** The state of each level and layer, and last which of two copies they are in. */
  final long[] now;

  private final long[] earlier;

  /** The state of an image of so many levels and layers that no frame has used. */
  public Carried(int cells) {
    now = new long[cells + 1];
    earlier = now.clone();
  }

  int copy() {
    return (int) now[now.length - 1];
  }

  void commit(long[] state) {
    for (int i = 0; i < now.length; i++) {
      earlier[i] = now[i];
      now[i] = state[i];
    }
  }

  void undo() {
    System.arraycopy(earlier, 0, now, 0, now.length);
  }

  void forget() {
    Arrays.fill(now, 0, now.length - 1, 0);
  }
}
