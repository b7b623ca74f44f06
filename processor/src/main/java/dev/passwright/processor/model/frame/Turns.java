package dev.passwright.processor.model.frame;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The turns of a repeat for which all slices that follow it exist, where the window is large.
 *
 * @param follows whether any slice follows the repeat; if not, every turn exists
 * @param cut for each image whose levels may end the repeat early, the most that is added to TURN
 * @param swapped the images whose two copies change places as each turn starts
 */
public record Turns(
    boolean follows, int first, int last, Map<FrameImage, Integer> cut, Set<FrameImage> swapped) {
  /** The turns of a repeated step or group. */
  public static Turns of(Node node) {
    int first = 0;
    int last = Integer.MAX_VALUE;
    Map<FrameImage, Integer> cut = new LinkedHashMap<>();
    Set<FrameImage> swapped = new LinkedHashSet<>();
    for (FrameStep step : node.steps().toList()) {
      int depth = step.repeats().size();
      int position = step.repeats().indexOf(node.control());
      for (ImageUse use : step.images()) {
        Part part = use.part();
        if (part.mip().repeat(depth) == position) {
          first = Math.max(first, -part.mip().offset());
          last = Math.min(last, part.image().mostMips() - 1 - part.mip().offset());
          if (!part.image().fixedSize()) {
            cut.merge(part.image(), part.mip().offset(), Math::max);
          }
        }
        if (part.layer().repeat(depth) == position) {
          first = Math.max(first, -part.layer().offset());
          last = Math.min(last, part.image().layers() - 1 - part.layer().offset());
        }
        if (part.side() == Part.Side.PREVIOUS_TURN && position == depth - 1) {
          swapped.add(part.image());
        }
      }
    }
    return new Turns(last != Integer.MAX_VALUE, first, last, cut, swapped);
  }

  /** How many turns there are, where slices follow the repeat. */
  public int count() {
    return Math.max(0, last - first + 1);
  }
}
