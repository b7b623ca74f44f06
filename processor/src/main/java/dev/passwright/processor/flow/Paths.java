package dev.passwright.processor.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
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

  /** The hashes of the worlds that were added, which spare building an opposite to look for it. */
  private final Set<Integer> hashes = new HashSet<>();

  private Paths() {}

  static Paths of(World world) {
    Paths paths = new Paths();
    paths.add(world);
    return paths;
  }

  int weight() {
    int weight = 0;
    for (World world : worlds) {
      weight += world.weight();
    }
    return weight;
  }

  boolean isEmpty() {
    return worlds.isEmpty();
  }

  @Override
  public Iterator<World> iterator() {
    return worlds.iterator();
  }

  Paths or(Paths other) {
    if (other.isEmpty()) {
      return this;
    }
    Paths both = new Paths();
    worlds.forEach(both::keep);
    other.worlds.forEach(both::add);
    return both;
  }

  Paths map(UnaryOperator<World> change) {
    List<World> next = new ArrayList<>(worlds.size());
    boolean same = true;
    for (World world : worlds) {
      World after = change.apply(world);
      same &= after.equals(world);
      next.add(after);
    }
    if (same) {
      return this;
    }
    Paths changed = new Paths();
    next.forEach(changed::add);
    return changed;
  }

  Paths filter(Predicate<World> wanted) {
    Paths kept = new Paths();
    worlds.stream().filter(wanted).forEach(kept::keep);
    return kept;
  }

  private void add(World world) {
    // A condition that made no difference is forgotten, or each `if` would double the paths.
    for (Map.Entry<Fact, Boolean> fact : world.facts().entrySet()) {
      if (hashes.contains(world.hashOfOpposite(fact.getKey(), fact.getValue()))
          && worlds.remove(world.assume(fact.getKey(), !fact.getValue()))) {
        add(world.forget(fact.getKey()));
        return;
      }
    }
    if (worlds.size() < LIMIT) {
      keep(world);
    }
  }

  private void keep(World world) {
    worlds.add(world);
    hashes.add(world.hashCode());
  }
}
