package dev.passwright.processor.plan.frame;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The cells of all images and buffers at one point of a frame. Immutable. */
record Cells(Map<Key, List<Cell>> byResource) {
  /** An image or a buffer. The cells of an image go layer by layer within each level. */
  record Key(TypeRef resource, boolean previous) {
    static Key of(Part part) {
      return new Key(part.image().type(), part.side() != Part.Side.CURRENT);
    }

    static Key current(TypeRef resource) {
      return new Key(resource, false);
    }
  }

  List<Cell> get(Key key) {
    return requireNonNull(byResource.get(key));
  }

  Cells with(Key key, List<Cell> cells) {
    Map<Key, List<Cell>> changed = new HashMap<>(byResource);
    changed.put(key, cells);
    return new Cells(changed);
  }

  /** The state where two paths meet. */
  @SuppressWarnings("ReferenceEquality") // What neither path touched is the same list.
  Cells join(Cells other) {
    Map<Key, List<Cell>> joined = new HashMap<>(byResource);
    joined.replaceAll(
        (key, mine) -> {
          List<Cell> theirs = other.get(key);
          return mine == theirs
              ? mine
              : IntStream.range(0, mine.size())
                  .mapToObj(i -> mine.get(i).join(theirs.get(i)))
                  .toList();
        });
    return new Cells(joined);
  }

  /** The state in a window that is so small that {@code image} has only {@code mips} levels. */
  Cells cut(FrameImage image, int mips) {
    Cells cut = this;
    for (boolean previous : List.of(false, true)) {
      Key key = new Key(image.type(), previous);
      if (byResource.containsKey(key)) {
        List<Cell> cells = new ArrayList<>(get(key));
        Collections.fill(cells.subList(mips * image.layers(), cells.size()), Cell.ABSENT);
        cut = cut.with(key, cells);
      }
    }
    return cut;
  }

  /**
   * The state once the two copies of an image have changed places. The current one starts empty.
   */
  Cells swapped(FrameImage image) {
    Key current = Key.current(image.type());
    Key previous = new Key(image.type(), true);
    return with(previous, get(current))
        .with(current, get(previous).stream().map(Cell::emptied).toList());
  }
}
