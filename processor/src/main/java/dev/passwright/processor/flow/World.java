package dev.passwright.processor.flow;

import dev.passwright.processor.flow.Value.Phase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that is known at one point of one path: its states, and the conditions that led there. */
final class World {
  static final World EMPTY = new World(Set.of(), Map.of());

  private final Set<Value> values;
  private final Map<Fact, Boolean> facts;
  private int hash;

  private World(Set<Value> values, Map<Fact, Boolean> facts) {
    this.values = values;
    this.facts = facts;
  }

  Set<Value> values() {
    return values;
  }

  Map<Fact, Boolean> facts() {
    return facts;
  }

  /** A measure of the work that changing it takes. */
  int weight() {
    return 1 + facts.size() + values.size();
  }

  Value at(Object slot) {
    for (Value value : values) {
      if (value.slots().contains(slot)) {
        return value;
      }
    }
    return Value.of(slot, Phase.UNKNOWN);
  }

  // Most steps of a walk change nothing, and the same object saves hashing and merging it again.
  World map(UnaryOperator<Value> change) {
    List<Value> changed = new ArrayList<>(values.size());
    boolean same = true;
    for (Value value : values) {
      Value next = change.apply(value);
      same &= next.matters() && next.equals(value);
      if (next.matters()) {
        changed.add(next);
      }
    }
    return same ? this : new World(new LinkedHashSet<>(changed), facts);
  }

  /** Adds {@code value} in place of whatever its slots held. */
  World put(Value value) {
    Set<Value> changed = new LinkedHashSet<>(values);
    changed.removeIf(old -> hasAny(old.slots(), value.slots()::contains));
    changed.add(value);
    return new World(changed, facts);
  }

  /** Makes the empty slot {@code to} an alias of {@code from}, if anything is known of that. */
  World copy(Object from, Object to) {
    return map(v -> v.rename(slots -> slots.contains(from) ? Value.plus(slots, to) : slots));
  }

  /** As {@link #copy}, and notes the alias even if nothing else is known. */
  World alias(Object from, Object to) {
    boolean known = values.stream().anyMatch(value -> value.slots().contains(from));
    return (known ? this : put(at(from))).copy(from, to);
  }

  /** Empties slots, and forgets the conditions that read them. */
  World drop(Predicate<Object> gone) {
    World rest = unname(gone);
    for (Fact fact : facts.keySet()) {
      if (hasAny(fact.subject().variables(), gone)) {
        rest = rest.forget(fact);
      }
    }
    return rest;
  }

  World unname(Predicate<Object> gone) {
    return map(
        value ->
            value.rename(
                slots -> {
                  if (!hasAny(slots, gone)) {
                    return slots;
                  }
                  Set<Object> rest = new HashSet<>(slots);
                  rest.removeIf(gone);
                  return rest;
                }));
  }

  private static boolean hasAny(Set<?> slots, Predicate<Object> wanted) {
    for (Object slot : slots) {
      if (wanted.test(slot)) {
        return true;
      }
    }
    return false;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof World world
            && hashCode() == world.hashCode()
            && values.equals(world.values)
            && facts.equals(world.facts));
  }

  // The plain sums of Set and Map give nearly all the worlds of one point the same hash.
  @Override
  public int hashCode() {
    if (hash == 0) {
      values.forEach(value -> hash += scramble(value.hashCode()));
      facts.forEach((fact, holds) -> hash += hashOf(fact, holds));
    }
    return hash;
  }

  /** The hash of the world that differs from this one only in that {@code fact} is the opposite. */
  int hashOfOpposite(Fact fact, boolean holds) {
    return hashCode() - hashOf(fact, holds) + hashOf(fact, !holds);
  }

  private static int hashOf(Fact fact, boolean holds) {
    return scramble(2 * fact.hashCode() + (holds ? 1 : 0));
  }

  private static int scramble(int hash) {
    return new SplittableRandom(hash).nextInt();
  }
}
