package dev.passwright.processor.check.frame;

import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.model.frame.Turns;

/** Whether two parts that one step names can be the same pixels in a turn that the step has. */
record Overlap(DeclaredFrame frame, FrameStep step) {
  private record Span(long first, long last) {}

  boolean test(Part one, Part other) {
    return one.overlaps(other) && meet(one.mip(), other.mip()) && meet(one.layer(), other.layer());
  }

  private boolean meet(Index one, Index other) {
    int depth = step.repeats().size();
    if (one.kind() == other.kind()
        || (one.turns() && other.turns() && one.repeat(depth) == other.repeat(depth))) {
      return one.offset() == other.offset();
    }
    Span a = span(one);
    Span b = span(other);
    return a.first <= b.last && b.first <= a.last;
  }

  /** The levels or layers that an index takes in any window. */
  private Span span(Index index) {
    int position = index.repeat(step.repeats().size());
    if (index.kind() == Index.Kind.FIXED) {
      return new Span(index.offset(), index.offset());
    } else if (position < 0) {
      return new Span(0, Long.MAX_VALUE);
    }
    Control repeat = step.repeats().get(position);
    Turns turns =
        Turns.of(
            frame.allNodes().stream()
                .filter(node -> node.control().equals(repeat))
                .findFirst()
                .orElseThrow());
    long first = turns.first();
    long last = turns.last();
    if (repeat.turns() > 0 && !repeat.descending()) {
      last = Math.min(last, first + repeat.turns() - 1);
    } else if (repeat.turns() > 0 && turns.cut().isEmpty()) {
      first = Math.max(first, last - repeat.turns() + 1);
    }
    return new Span(first + index.offset(), last + index.offset());
  }
}
