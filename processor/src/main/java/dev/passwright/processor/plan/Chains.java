package dev.passwright.processor.plan;

import static java.util.stream.Collectors.toSet;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The dependencies so far, and what one of them or a chain of them orders. */
final class Chains {
  /** The end of a chain, and whether each of its links is local to a region or a view. */
  record End(Dependency last, boolean byRegion, boolean viewLocal) {}

  private final Map<Integer, List<Dependency>> leaving = new HashMap<>();
  private final Map<Integer, List<Dependency>> entering = new HashMap<>();

  void add(Dependency dependency) {
    leaving(dependency.from()).add(dependency);
    entering(dependency.to()).add(dependency);
  }

  void remove(Dependency dependency) {
    leaving(dependency.from()).remove(dependency);
    entering(dependency.to()).remove(dependency);
  }

  List<Dependency> all() {
    return leaving.values().stream().flatMap(List::stream).toList();
  }

  /** The dependencies that also hold for views which their subpasses do not draw. */
  Chains ofAllViews() {
    Chains global = new Chains();
    all().stream().filter(it -> !it.viewLocal()).forEach(global::add);
    return global;
  }

  private List<Dependency> leaving(int subpass) {
    return leaving.computeIfAbsent(subpass, key -> new ArrayList<>());
  }

  private List<Dependency> entering(int subpass) {
    return entering.computeIfAbsent(subpass, key -> new ArrayList<>());
  }

  /** The dependencies from a subpass to another. One on itself only permits a barrier. */
  List<Dependency> from(int subpass) {
    return leaving(subpass).stream().filter(it -> it.to() != subpass).toList();
  }

  /** The other subpasses on which one depends directly. */
  Set<Integer> sources(int subpass) {
    return entering(subpass).stream()
        .map(Dependency::from)
        .filter(from -> from != subpass && from != Dependency.EXTERNAL)
        .collect(toSet());
  }

  /** Whether dependencies lead from one subpass to another, whatever their masks. */
  boolean connect(int earlier, int later) {
    Set<Integer> reached = new HashSet<>(Set.of(later));
    for (int at = later; at > earlier; at--) {
      if (reached.contains(at)) {
        reached.addAll(sources(at));
      }
    }
    return reached.contains(earlier);
  }

  /** Each stage at one end has to be ordered with each at the other, but not by the same chain. */
  boolean meet(Need need) {
    for (Masks src : byStage(need.src())) {
      List<Masks> reached =
          ends(awaiting(need.span().from(), src), need.span(), need.direct()).stream()
              .filter(end -> need.byRegion() || !end.byRegion())
              .filter(end -> need.viewLocal() || !end.viewLocal())
              .map(end -> end.last().dst())
              .toList();
      if (!byStage(need.dst()).stream()
          .allMatch(dst -> reached.stream().anyMatch(end -> holdsUp(end, dst)))) {
        return false;
      }
    }
    return true;
  }

  boolean order(Span span, Conflict conflict) {
    Masks second = conflict.second();
    if (conflict.first().equals(Masks.NONE)) {
      return entering(span.to()).stream()
          .anyMatch(it -> it.from() != it.to() && it.dst().covers(second));
    }
    return ends(awaiting(span.from(), conflict.first().asSource()), span, false).stream()
        .filter(end -> conflict.byRegion() || !end.byRegion())
        .map(end -> end.last().dst())
        .anyMatch(dst -> holdsUp(dst, second));
  }

  /** A stage that has nothing to see also waits if an earlier stage does. */
  private static boolean holdsUp(Masks dst, Masks stage) {
    return dst.covers(stage) || (stage.access().isEmpty() && joins(dst, stage));
  }

  /** Whether waiting for a later use, by a dependency that is not local, awaits these accesses. */
  boolean lead(int subpass, Masks accesses, Touch later) {
    Span span = new Span(subpass, later.index());
    return byStage(accesses.asSource()).stream()
        .allMatch(
            src ->
                ends(awaiting(span.from(), src), span, false).stream()
                    .anyMatch(end -> joins(end.last().dst(), later.scope())));
  }

  private static List<Masks> byStage(Masks scope) {
    return scope.stages().stream()
        .map(
            stage ->
                new Masks(
                    Set.of(stage),
                    scope.access().stream().filter(it -> it.happensAt(stage)).collect(toSet())))
        .toList();
  }

  private List<Dependency> awaiting(int subpass, Masks src) {
    return from(subpass).stream()
        .filter(it -> it.src().covers(src) || (!src.writes() && joins(src, it.src())))
        .toList();
  }

  /** The chains that start with one of {@code firsts} and end where the span does. */
  List<End> ends(List<Dependency> firsts, Span span, boolean direct) {
    List<End> ends = new ArrayList<>();
    Deque<End> open = new ArrayDeque<>();
    Set<End> seen = new HashSet<>();
    firsts.forEach(first -> open.add(new End(first, first.byRegion(), first.viewLocal())));
    while (!open.isEmpty()) {
      End end = open.remove();
      Dependency last = end.last();
      if (last.to() == span.to()) {
        ends.add(end);
      }
      if (direct || last.span().end() >= span.end() || !seen.add(end)) {
        continue;
      }
      for (Dependency next : from(last.to())) {
        if (joins(last.dst(), next.src())) {
          open.add(
              new End(
                  next, end.byRegion() && next.byRegion(), end.viewLocal() && next.viewLocal()));
        }
      }
    }
    return ends;
  }

  /** A stage that waits holds up the later stages, and waiting for one awaits the earlier. */
  static boolean joins(Masks waiting, Masks awaited) {
    List<Stage> ends = inDraws(awaited, Stage.BOTTOM_OF_PIPE, Stage.COLOR_ATTACHMENT_OUTPUT);
    return inDraws(waiting, Stage.TOP_OF_PIPE, Stage.DRAW_INDIRECT).stream()
        .anyMatch(a -> ends.stream().anyMatch(b -> a.compareTo(b) <= 0));
  }

  /** The graphics stages of one side, with {@code furthest} for each name that means them all. */
  private static List<Stage> inDraws(Masks side, Stage all, Stage furthest) {
    return side.stages().stream()
        .map(
            it -> it == all || it == Stage.ALL_GRAPHICS || it == Stage.ALL_COMMANDS ? furthest : it)
        .filter(Stage::isGraphics)
        .toList();
  }
}
