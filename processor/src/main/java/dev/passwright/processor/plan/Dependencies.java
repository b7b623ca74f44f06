package dev.passwright.processor.plan;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the needs of all attachments into dependencies, less those that others imply. */
final class Dependencies {
  /** Two ends. Shorter spans come first: only those can form a chain that meets a longer one. */
  private record Span(int from, int to) implements Comparable<Span> {
    boolean internal() {
      return from != Dependency.EXTERNAL && to != Dependency.EXTERNAL;
    }

    @Override
    public int compareTo(Span other) {
      // EXTERNAL is negative, so it is the farthest source, and unsigned the farthest destination.
      return to != other.to ? Integer.compareUnsigned(to, other.to) : other.from - from;
    }
  }

  private final List<Dependency> all = new ArrayList<>();
  private final Set<Span> declared = new HashSet<>();
  private final Chains chains = new Chains();
  private final LayerNeeds layer;

  private Dependencies(List<ImagePlan> images) {
    layer = new LayerNeeds(images);
  }

  static List<Dependency> derive(PassModel pass, List<ImagePlan> images) {
    Dependencies derived = new Dependencies(images);
    Map<Span, List<Need>> spans = new TreeMap<>();
    for (DeclaredDependency it : pass.declaredDependencies()) {
      derived.add(Dependency.declared(pass, it));
      if (it.from() != it.to()) {
        derived.declared.add(new Span(it.from(), it.to()));
        spans.put(new Span(it.from(), it.to()), new ArrayList<>());
      }
    }
    for (ImagePlan image : images) {
      for (Need need : Need.of(image)) {
        spans.computeIfAbsent(new Span(need.from(), need.to()), s -> new ArrayList<>()).add(need);
      }
    }
    spans.forEach(
        (span, needs) -> {
          if (span.internal()) {
            derived.inside(span, needs);
          } else {
            derived.atEdge(span, needs);
          }
        });
    List<Dependency> all = derived.all;
    all.addAll(feedback(images));
    all.sort(Comparator.comparingInt(Dependency::end).thenComparingInt(Dependency::from));
    return all;
  }

  private void add(Dependency dependency) {
    chains.add(dependency);
    all.add(dependency);
  }

  private void inside(Span span, List<Need> needs) {
    if (declared.contains(span) || !needs.stream().allMatch(chains::meet)) {
      List<Need> group = new ArrayList<>(needs);
      List<Need> transitions = layer.transitions(span.from(), span.to());
      for (Need transition : transitions) {
        if (group.isEmpty() || !awaits(group, List.of(transition))) {
          group.add(transition);
        }
      }
      if (transitions.stream().allMatch(chains::meet)) {
        meet(group);
      } else {
        add(Need.merge(group));
      }
    }
  }

  private void meet(List<Need> group) {
    if (!group.stream().allMatch(chains::meet)) {
      add(Need.merge(group));
    }
  }

  private void atEdge(Span span, List<Need> needs) {
    if (span.to() == Dependency.EXTERNAL && needs.stream().anyMatch(Need::direct)) {
      // The transition into the final layout belongs to every dependency that leaves the subpass,
      // but the validation layer heeds only the first of them.
      meet(needs);
      List<Dependency> leaving =
          all.stream().filter(d -> span.equals(new Span(d.from(), d.to()))).toList();
      all.removeAll(leaving);
      leaving.stream().reduce(Dependencies::both).ifPresent(this::add);
    } else if (span.to() > 0) {
      // A later subpass stands behind the colour output of earlier ones as a rule.
      meet(needs);
    } else {
      groups(needs).forEach(this::meet);
    }
  }

  /**
   * At the edge of the pass, colour and depth get a dependency each, so that depth tests need not
   * wait for a swapchain image. They share one where it would cover both anyway, or where a resolve
   * makes depth wait for the colour stage.
   */
  private static List<List<Need>> groups(List<Need> needs) {

    List<Need> color = needs.stream().filter(need -> need.attachment().isColor()).toList();
    List<Need> depth = needs.stream().filter(need -> !need.attachment().isColor()).toList();

    if (color.isEmpty()
        || depth.isEmpty()
        || Need.merge(depth).dst().covers(Scopes.COLOR_WRITE)
        || awaits(color, depth)
        || awaits(depth, color)) {
      return List.of(needs);
    }
    return List.of(color, depth);
  }

  private static boolean awaits(List<Need> these, List<Need> others) {
    Dependency merged = Need.merge(these);
    return others.stream()
        .allMatch(n -> merged.src().covers(n.src()) && merged.dst().covers(n.dst()));
  }

  /** One self-dependency for each subpass that reads what it draws. */
  private static Collection<Dependency> feedback(List<ImagePlan> images) {
    Map<Integer, Dependency> loops = new TreeMap<>();
    images.stream()
        .flatMap(image -> image.touches().stream())
        .filter(touch -> touch.role().feedback())
        .forEach(
            touch -> loops.merge(touch.index(), Scopes.feedback(touch.role()), Dependencies::both));
    return loops.values();
  }

  private static Dependency both(Dependency a, Dependency b) {
    return new Dependency(
        a.from(),
        a.to(),
        a.src().and(b.src()),
        a.dst().and(b.dst()),
        a.byRegion() && b.byRegion(),
        a.viewLocal(),
        Stream.concat(a.reasons().stream(), b.reasons().stream()).toList());
  }
}
