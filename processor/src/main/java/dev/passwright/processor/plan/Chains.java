package dev.passwright.processor.plan;

import static java.util.stream.Collectors.toSet;

import dev.passwright.processor.model.Scope;
import dev.passwright.processor.model.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The dependencies so far, and whether one of them or a chain of them already meets a need. */
final class Chains {
  private final Map<Integer, List<Dependency>> leaving = new HashMap<>();

  /** The end of a chain, and whether each of its links is local to a region or a view. */
  private record Link(Dependency last, boolean byRegion, boolean viewLocal) {}

  void add(Dependency dependency) {
    // A self-dependency only permits a barrier.
    if (dependency.from() != dependency.to()) {
      leaving.computeIfAbsent(dependency.from(), from -> new ArrayList<>()).add(dependency);
    }
  }

  /** Each stage at one end has to be ordered with each at the other, but not by the same chain. */
  boolean meet(Need need) {
    for (Scope src : byStage(need.src())) {
      List<Scope> reached = reach(need, src);
      if (!byStage(need.dst()).stream()
          .allMatch(dst -> reached.stream().anyMatch(end -> end.covers(dst)))) {
        return false;
      }
    }
    return true;
  }

  private static List<Scope> byStage(Scope scope) {
    return scope.stages().stream()
        .map(
            stage ->
                new Scope(
                    Set.of(stage),
                    scope.access().stream().filter(it -> it.happensAt(stage)).collect(toSet())))
        .toList();
  }

  /** The second sides of the chains that lead from {@code src} to the need's destination. */
  private List<Scope> reach(Need need, Scope src) {
    List<Scope> reached = new ArrayList<>();
    Deque<Link> open = new ArrayDeque<>();
    Set<Link> seen = new HashSet<>();
    for (Dependency first : leaving.getOrDefault(need.from(), List.of())) {
      if (first.src().covers(src) || (!src.writes() && joins(src, first.src()))) {
        open.add(new Link(first, first.byRegion(), first.viewLocal()));
      }
    }
    while (!open.isEmpty()) {
      Link link = open.remove();
      Dependency last = link.last();
      if (last.end() == need.end()
          && (need.byRegion() || !link.byRegion())
          && (need.viewLocal() || !link.viewLocal())) {
        reached.add(last.dst());
      }
      // The validation layer follows no chain out of a pass.
      boolean direct = need.direct() || need.to() == Dependency.EXTERNAL;
      if (direct || last.end() >= need.end() || !seen.add(link)) {
        continue;
      }
      for (Dependency next : leaving.getOrDefault(last.to(), List.of())) {
        if (joins(last.dst(), next.src())) {
          open.add(
              new Link(
                  next, link.byRegion() && next.byRegion(), link.viewLocal() && next.viewLocal()));
        }
      }
    }
    return reached;
  }

  /** A stage that waits holds up the later stages, and waiting for one awaits the earlier. */
  private static boolean joins(Scope waiting, Scope awaited) {
    return waiting.stages().stream()
        .filter(Stage::isGraphics)
        .anyMatch(
            a -> awaited.stages().stream().anyMatch(b -> b.isGraphics() && a.compareTo(b) <= 0));
  }
}
