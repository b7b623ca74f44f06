package dev.passwright.processor.flow;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A state or a recorder on one path, known by the slots that hold it. A slot is a variable's
 * element, or the tree of an expression whose value is still needed.
 *
 * @param slots its aliases
 * @param recorder the slots that hold a state's recorder; empty if unknown
 * @param step the call that entered an open state, or that left a stale one
 */
record Value(Set<Object> slots, Phase phase, Set<Object> recorder, @Nullable Move step) {
  enum Phase {
    /** It came from elsewhere, and may be null. */
    UNKNOWN,
    NULL,
    /** The recorder is in this state, and only the body being walked can move it on. */
    OPEN,
    /** Open in the body around the lambda being walked. */
    LENT,
    /** Other code has it, and may have moved it on. */
    SHARED,
    STALE
  }

  static Value of(Object slot, Phase phase) {
    return new Value(Set.of(slot), phase, Set.of(), null);
  }

  static Value open(Object slot, Set<Object> recorder, Move move) {
    return new Value(Set.of(slot), Phase.OPEN, recorder, move);
  }

  boolean isLive() {
    return phase == Phase.OPEN || phase == Phase.LENT;
  }

  /** Whether it can still make a difference. Keeping no other lets equal paths merge. */
  boolean matters() {
    return isLive() || slots.size() > (phase == Phase.UNKNOWN ? 1 : 0);
  }

  Value shared() {
    return isLive() ? new Value(slots, Phase.SHARED, recorder, null) : this;
  }

  Value leftBy(Move move) {
    return new Value(slots, Phase.STALE, Set.of(), move);
  }

  Value rename(UnaryOperator<Set<Object>> change) {
    return new Value(change.apply(slots), phase, change.apply(recorder), step);
  }

  static Set<Object> plus(Set<Object> slots, Object slot) {
    Set<Object> more = new HashSet<>(slots);
    more.add(slot);
    return more;
  }
}
