package dev.passwright.integration.randomframes.generating;

import java.util.function.ToIntFunction;

/** The turns of a repeat for which all slices that follow it exist. */
public record Turns(int first, int last) {
  private static final int ENDLESS = 1 << 16;

  /**
   * The turns of a node.
   *
   * @param depth the repeats around it, its own included
   * @param levels how many levels each image has
   */
  public static Turns of(Node node, int depth, ToIntFunction<Picture> levels) {
    Turns turns = new Turns(0, ENDLESS);
    for (Node.Mention it : node.mentions(depth)) {
      Part part = it.part();
      if (Part.follows(part.mip(), it.depth()) == depth - 1) {
        turns = turns.within(Part.offset(part.mip()), levels.applyAsInt(part.picture()));
      }
      if (Part.follows(part.layer(), it.depth()) == depth - 1) {
        turns = turns.within(Part.offset(part.layer()), part.picture().layers());
      }
    }
    return turns;
  }

  /** Whether no slice follows the repeat. */
  public boolean endless() {
    return last == ENDLESS;
  }

  public int count() {
    return Math.max(0, last - first + 1);
  }

  private Turns within(int offset, int count) {
    return new Turns(Math.max(first, -offset), Math.min(last, count - 1 - offset));
  }
}
