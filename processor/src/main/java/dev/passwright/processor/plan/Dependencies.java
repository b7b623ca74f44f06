package dev.passwright.processor.plan;

import dev.passwright.processor.model.PassModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the needs of all attachments into the fewest dependencies that meet them. */
final class Dependencies {
  /** Shorter spans first: only those can form a chain that meets a longer one. */
  private static final Comparator<Need> NEAREST_FIRST =
      Comparator.comparingInt(Need::end).thenComparing(Need::from, Comparator.reverseOrder());

  private Dependencies() {}

  static List<Dependency> derive(PassModel pass, List<ImagePlan> images) {
    List<Dependency> all = new ArrayList<>();
    pass.declaredDependencies().forEach(declared -> all.add(Dependency.declared(pass, declared)));
    Chains chains = new Chains();
    all.forEach(chains::add);

    Map<Need, List<Need>> byEnds = new TreeMap<>(NEAREST_FIRST);
    for (ImagePlan image : images) {
      Need.of(image)
          .forEach(need -> byEnds.computeIfAbsent(need, n -> new ArrayList<>()).add(need));
    }
    for (List<Need> needs : byEnds.values()) {
      for (List<Need> group : groups(needs)) {
        if (!group.stream().allMatch(chains::meet)) {
          Dependency dependency = Need.merge(group);
          chains.add(dependency);
          all.add(dependency);
        }
      }
    }
    all.addAll(feedback(images));
    all.sort(Comparator.comparingInt(Dependency::end).thenComparingInt(Dependency::from));
    return all;
  }

  /**
   * At the edge of the pass, colour and depth get a dependency each, so that depth tests need not
   * wait for a swapchain image. They share one where it would cover both anyway.
   */
  private static List<List<Need>> groups(List<Need> needs) {
    Need any = needs.get(0);
    List<Need> color = needs.stream().filter(need -> need.attachment().isColor()).toList();
    List<Need> depth = needs.stream().filter(need -> !need.attachment().isColor()).toList();
    boolean external = any.from() == Dependency.EXTERNAL || any.to() == Dependency.EXTERNAL;
    if (!external
        || color.isEmpty()
        || depth.isEmpty()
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
        true,
        a.viewLocal(),
        Stream.concat(a.reasons().stream(), b.reasons().stream()).toList());
  }
}
