package dev.passwright.processor.flow;

import dev.passwright.processor.flow.Value.Phase;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that is known at one point of one path: its states, and the conditions that led there. */
record World(Set<Value> values, Map<Fact, Boolean> facts) {
  static final World EMPTY = new World(Set.of(), Map.of());

  Value at(Object slot) {
    for (Value value : values) {
      if (value.slots().contains(slot)) {
        return value;
      }
    }
    return Value.of(slot, Phase.UNKNOWN);
  }

  World map(UnaryOperator<Value> change) {
    Set<Value> changed = new LinkedHashSet<>();
    for (Value value : values) {
      Value next = change.apply(value);
      if (next.matters()) {
        changed.add(next);
      }
    }
    return new World(changed, facts);
  }

  /** Adds {@code value} in place of whatever its slots held. */
  World put(Value value) {
    Set<Value> changed = new LinkedHashSet<>(values);
    changed.removeIf(old -> old.slots().stream().anyMatch(value.slots()::contains));
    changed.add(value);
    return new World(changed, facts);
  }

  /** Makes the empty slot {@code to} an alias of {@code from}, if anything is known of that. */
  World copy(Object from, Object to) {
    return map(v -> v.rename(slots -> slots.contains(from) ? Value.plus(slots, to) : slots));
  }

  /** As {@link #copy}, and notes the alias even if nothing else is known. */
  World alias(Object from, Object to) {
    return put(at(from)).copy(from, to);
  }

  /** Empties slots, and forgets the conditions that read them. */
  World drop(Predicate<Object> gone) {
    Map<Fact, Boolean> kept = new LinkedHashMap<>(facts);
    kept.keySet().removeIf(fact -> fact.subject().variables().stream().anyMatch(gone));
    return new World(values, kept).unname(gone);
  }

  World unname(Predicate<Object> gone) {
    return map(
        value ->
            value.rename(
                slots -> {
                  Set<Object> rest = new HashSet<>(slots);
                  rest.removeIf(gone);
                  return rest;
                }));
  }

  /** Other code gets the state or recorder in {@code slot}. */
  World share(Object slot) {
    return map(v -> v.slots().contains(slot) || v.recorder().contains(slot) ? v.shared() : v);
  }

  /** Nothing need be ended any more, though what is stale stays so. */
  World shareAll() {
    return map(Value::shared);
  }

  /** No state known so far can cause a finding. */
  World doubt() {
    return map(
        v ->
            v.phase() == Phase.STALE
                ? new Value(v.slots(), Phase.SHARED, Set.of(), null)
                : v.shared());
  }

  /** Whether {@code fact} holds, or null if it may go either way. */
  @Nullable Boolean truth(Fact fact) {
    Boolean known = facts.get(fact);
    if (known != null) {
      return known;
    }
    return constantOf(fact.subject()) == null ? null : false;
  }

  @Nullable Fact constantOf(Fact.Subject subject) {
    for (Map.Entry<Fact, Boolean> entry : facts.entrySet()) {
      if (entry.getValue() && entry.getKey().subject().equals(subject)) {
        return entry.getKey();
      }
    }
    return null;
  }

  World assume(Fact fact, boolean holds) {
    Map<Fact, Boolean> more = new LinkedHashMap<>(facts);
    more.put(fact, holds);
    return new World(values, more);
  }

  World forget(Fact fact) {
    Map<Fact, Boolean> fewer = new LinkedHashMap<>(facts);
    fewer.remove(fact);
    return new World(values, fewer);
  }
}
