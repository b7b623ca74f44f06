package dev.passwright.integration.randomframes.judging;

import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.judging.Contents.Spot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One run of a step's body: what it has to do, and what it has to find. */
public final class Visit {
  /**
   * One texel of a binding.
   *
   * @param level counted from the part's first, as is {@code layer}
   * @param extent the size of that level
   */
  public record Probe(Spot spot, int level, int layer, Extent extent, int x, int y, long value) {}

  public final Step step;

  /** The turn of each repeat around it, from the outside in. */
  public final List<Integer> turns;

  /** The texels that shaders read, with the values that they must get. */
  public final Map<Step.Use, List<Probe>> loads = new HashMap<>();

  /** The texels that shaders store. */
  public final Map<Step.Use, List<Probe>> stores = new HashMap<>();

  /** Whether all of each part was written before the step. */
  public final Map<Part, Boolean> written = new HashMap<>();

  /** The word that each buffer must have before the step. */
  public final long[] words;

  /** What a draw gives to each colour. */
  public final List<Integer> colors = new ArrayList<>();

  /** What is stored in the buffers that the step writes. */
  public int word;

  /** The size of the step's attachments, or of the image of its transfer. */
  public Extent extent = new Extent(1, 1);

  /** The pixels that the draw covers. */
  public Extent area = extent;

  /** The depth and the stencil reference of the draw. A test passes where the values differ. */
  public int depth;

  public int stencil;

  Visit(Step step, List<Integer> turns, long[] words) {
    this.step = step;
    this.turns = turns;
    this.words = words.clone();
  }

  @Override
  public String toString() {
    return step.name() + (turns.isEmpty() ? "" : " in turn " + turns);
  }
}
