package dev.passwright.processor.plan;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns the needs of all attachments into dependencies, less those that others imply. */
final class Dependencies {
  private final Set<Span> declared = new HashSet<>();
  private final List<Dependency> foldable = new ArrayList<>();
  private final Chains chains = new Chains();
  private final LayerNeeds layer;

  private Dependencies(List<ImagePlan> images) {
    layer = new LayerNeeds(images);
  }

  static List<Dependency> derive(
      PassModel pass, List<ImagePlan> images, List<Step.ImageBarrier> after) {
    Dependencies derived = new Dependencies(images);
    Map<Span, List<Need>> spans = new TreeMap<>();
    Map<Span, Set<Conflict>> conflicts = new HashMap<>();
    for (DeclaredDependency it : pass.declaredDependencies()) {
      Dependency dependency = Dependency.declared(pass, it);
      derived.chains.add(dependency);
      if (it.from() != it.to() && dependency.span().internal()) {
        derived.declared.add(dependency.span());
        spans.put(dependency.span(), new ArrayList<>());
      }
    }
    List<ImagePlan> attached = images.stream().filter(ImagePlan::attached).toList();
    for (ImagePlan image : attached) {
      for (Need need : Need.incoming(image)) {
        file(spans, need);
        note(conflicts, need.span(), Conflict.entering(image));
      }
      for (Handover it : Handover.of(image)) {
        note(conflicts, it.span(), it.conflicts());
        file(spans, it.need());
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
    Folding.fold(derived.chains, derived.foldable, conflicts);
    Map<Span, List<Need>> exits = new TreeMap<>();
    for (ImagePlan image : attached) {
      if (image.handsOn()) {
        boolean barrier = OuterBarriers.has(after, image);
        Exits.of(image, derived.chains, barrier).forEach(need -> file(exits, need));
      }
      Exits.intoTheNextFrame(image).ifPresent(need -> file(exits, need));
    }
    exits.forEach(derived::atEdge);
    List<Dependency> all = derived.chains.all();
    Stream<Dependency> loops =
        feedback(images).stream().filter(loop -> all.stream().noneMatch(it -> repeats(it, loop)));
    return Stream.concat(all.stream(), loops)
        .sorted(
            Comparator.<Dependency>comparingInt(it -> it.span().end())
                .thenComparingInt(Dependency::from))
        .toList();
  }

  private static void file(Map<Span, List<Need>> spans, Need need) {
    spans.computeIfAbsent(need.span(), span -> new ArrayList<>()).add(need);
  }

  private static void note(Map<Span, Set<Conflict>> conflicts, Span span, List<Conflict> more) {
    conflicts.computeIfAbsent(span, key -> new HashSet<>()).addAll(more);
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
      if (!Stream.concat(transitions.stream(), group.stream()).allMatch(chains::meet)) {
        Dependency dependency = Need.merge(group);
        chains.add(dependency);
        foldable.add(dependency);
      }
    }
  }

  /** Adds a dependency, unless those so far do its work. */
  private Optional<Dependency> meet(List<Need> group) {
    if (group.stream().allMatch(chains::meet)) {
      return Optional.empty();
    }
    Dependency dependency = Need.merge(group);
    chains.add(dependency);
    return Optional.of(dependency);
  }

  private void atEdge(Span span, List<Need> needs) {
    if (span.to() == Dependency.EXTERNAL && needs.stream().anyMatch(Need::moves)) {
      // The transition into the final layout belongs to every dependency that leaves the subpass,
      // but the validation layer heeds only the first of them.
      meet(needs);
      List<Dependency> leaving =
          chains.from(span.from()).stream().filter(it -> it.span().equals(span)).toList();
      leaving.forEach(chains::remove);
      leaving.stream().reduce(Dependency::and).ifPresent(chains::add);
    } else if (span.to() > 0) {
      // A later subpass stands behind the colour output of earlier ones as a rule.
      meet(needs).filter(it -> needs.stream().noneMatch(Need::moves)).ifPresent(foldable::add);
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

  private static boolean repeats(Dependency declared, Dependency loop) {
    return declared.span().equals(loop.span())
        && declared.src().covers(loop.src())
        && declared.dst().covers(loop.dst());
  }

  /** One self-dependency for each subpass that reads what it draws. */
  private static Collection<Dependency> feedback(List<ImagePlan> images) {
    Map<Integer, Dependency> loops = new TreeMap<>();
    images.stream()
        .flatMap(image -> image.touches().stream())
        .filter(touch -> touch.role().feedback())
        .forEach(
            touch -> loops.merge(touch.index(), Scopes.feedback(touch.role()), Dependency::and));
    return loops.values();
  }
}
