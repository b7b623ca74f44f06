package dev.passwright.processor.flow;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The distinct worlds that reach one point of a body. None: the point is unreachable. */
final class Paths implements Iterable<World> {
  static final Paths NONE = new Paths();

  /** Further paths go unchecked, which bounds the time and cannot cause a false finding. */
  private static final int LIMIT = 1024;

  private final Set<World> worlds = new LinkedHashSet<>();

  private Paths() {}

  static Paths of(World world) {
    Paths paths = new Paths();
    paths.add(world);
    return paths;
  }

  int size() {
    return worlds.size();
  }

  boolean isEmpty() {
    return worlds.isEmpty();
  }

  @Override
  public Iterator<World> iterator() {
    return worlds.iterator();
  }

  Paths or(Paths other) {
    Paths both = new Paths();
    both.worlds.addAll(worlds);
    other.worlds.forEach(both::add);
    return both;
  }

  Paths map(UnaryOperator<World> change) {
    Paths changed = new Paths();
    worlds.forEach(world -> changed.add(change.apply(world)));
    return changed;
  }

  Paths filter(Predicate<World> keep) {
    Paths kept = new Paths();
    worlds.stream().filter(keep).forEach(kept.worlds::add);
    return kept;
  }

  private void add(World world) {
    // A condition that made no difference is forgotten, or each `if` would double the paths.
    for (Map.Entry<Fact, Boolean> fact : world.facts().entrySet()) {
      if (worlds.remove(world.assume(fact.getKey(), !fact.getValue()))) {
        add(world.forget(fact.getKey()));
        return;
      }
    }
    if (worlds.size() < LIMIT) {
      worlds.add(world);
    }
  }
}
