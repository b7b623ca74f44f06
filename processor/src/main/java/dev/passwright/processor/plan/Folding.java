package dev.passwright.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Masks;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Takes out each dependency into a subpass that prevents no hazard, because a chain of others
 * already does. The two ends of that chain take over its masks, so that all it did for the
 * validation layer, or for a format that may be chosen, is still done.
 */
final class Folding {
  private record Detour(Dependency first, Chains.End end) {}

  private final Chains chains;
  private final Map<Span, Dependency> derived = new TreeMap<>();

  private Folding(Chains chains, Collection<Dependency> candidates) {
    this.chains = chains;
    candidates.forEach(it -> derived.put(it.span(), it));
  }

  /** Edits the chains. There is at most one candidate for a span. */
  static void fold(
      Chains chains, Collection<Dependency> candidates, Map<Span, Set<Conflict>> conflicts) {
    Folding folding = new Folding(chains, candidates);
    // Wider masks may leave another dependency with nothing to do.
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Span span : List.copyOf(folding.derived.keySet())) {
        changed |= folding.fold(span, conflicts.getOrDefault(span, Set.of()));
      }
    }
  }

  private boolean fold(Span span, Set<Conflict> conflicts) {
    Dependency dependency = requireNonNull(derived.get(span));
    chains.remove(dependency);
    boolean needless = conflicts.stream().allMatch(conflict -> chains.order(span, conflict));
    Optional<Detour> detour = needless ? detour(dependency) : Optional.empty();
    if (detour.isEmpty()) {
      chains.add(dependency);
      return false;
    }
    derived.remove(span);
    reroute(dependency, detour.get());
    return true;
  }

  /**
   * A dependency with the same ends, in which the layer repeats the same transitions. Otherwise the
   * chain that makes the fewest stages wait longer.
   */
  private Optional<Detour> detour(Dependency dependency) {
    Span span = dependency.span();
    return chains.from(span.from()).stream()
        .flatMap(
            first ->
                chains.ends(List.of(first), span, false).stream().map(it -> new Detour(first, it)))
        .min(
            Comparator.<Detour, Boolean>comparing(it -> !it.first().span().equals(span))
                .thenComparingLong(it -> delays(dependency, it)));
  }

  private static long delays(Dependency dependency, Detour detour) {
    Masks awaited = detour.first().src();
    Masks waiting = detour.end().last().dst();
    return dependency.src().stages().stream()
            .filter(stage -> !Chains.joins(Masks.of(stage), awaited))
            .count()
        + dependency.dst().stages().stream()
            .filter(stage -> !Chains.joins(waiting, Masks.of(stage)))
            .count();
  }

  private void reroute(Dependency gone, Detour detour) {
    Dependency first = detour.first();
    Dependency last = detour.end().last();
    if (first.equals(last)) {
      replace(first, first.and(gone));
      return;
    }
    replace(first, first.and(part(gone, gone.src(), Masks.NONE, true, true)));
    // One link that holds for all regions or views makes the whole chain hold for them.
    boolean byRegion = gone.byRegion() || !detour.end().byRegion();
    boolean viewLocal = gone.viewLocal() || !detour.end().viewLocal();
    replace(last, last.and(part(gone, Masks.NONE, gone.dst(), byRegion, viewLocal)));
  }

  private static Dependency part(
      Dependency whole, Masks src, Masks dst, boolean byRegion, boolean viewLocal) {
    return new Dependency(whole.from(), whole.to(), src, dst, byRegion, viewLocal, whole.reasons());
  }

  private void replace(Dependency old, Dependency wider) {
    chains.remove(old);
    chains.add(wider);
    derived.replace(old.span(), old, wider);
  }
}
