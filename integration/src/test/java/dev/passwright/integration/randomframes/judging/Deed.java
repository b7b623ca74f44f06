package dev.passwright.integration.randomframes.judging;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event.Barrier;
import dev.passwright.integration.randomframes.judging.Event.Dependency;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An access to one cell at one stage, or a change of its layout; and all that waits for it. */
final class Deed {
  /** Some stages of one stretch, or of every stretch from {@code since} on. */
  private record Reach(int stretch, int since, int stages) {}

  private record Sight(int stretch, int stages, int access) {}

  final String name;
  final boolean writes;

  /** Whether a read has waited for this write, so that waiting for the read is enough. */
  boolean seen;

  private final Cell cell;
  private final int stretch;
  private final Masks masks;
  private final Route route;

  /** What is executed after it. */
  private final List<Reach> after = new ArrayList<>();

  /** What is executed after it was made available. */
  private final List<Reach> afterFlush = new ArrayList<>();

  private final Set<Sight> visible = new HashSet<>();

  Deed(String name, Cell cell, int stretch, Masks masks, Route route, boolean writes) {
    this.name = name;
    this.cell = cell;
    this.stretch = stretch;
    this.masks = masks;
    this.route = route;
    this.writes = writes;
  }

  /** Something that is over, and available, once the second scope of any of these starts. */
  static Deed within(
      String name, Cell cell, Barrier barrier, List<Dependency> dependencies, boolean writes) {
    Deed deed = new Deed(name, cell, barrier.earlier(), Masks.NONE, Route.PLAIN, writes);
    dependencies.forEach(it -> deed.extend(barrier, it, true));
    return deed;
  }

  /** Takes the dependencies of a barrier into account. */
  void meet(Barrier barrier) {
    List<Dependency> ordering =
        barrier.dependencies().stream().filter(it -> precedes(barrier, it)).toList();
    List<Dependency> flushed =
        ordering.stream()
            .filter(it -> writes && (isFlushedBy(barrier, it) || chains(afterFlush, barrier, it)))
            .toList();
    ordering.forEach(it -> extend(barrier, it, flushed.contains(it)));
  }

  /** Whether a transition that lies within some dependencies of a barrier is safe from this. */
  boolean isSafeFor(Barrier barrier, List<Dependency> within) {
    return within.stream().anyMatch(it -> precedes(barrier, it))
        && (!writes
            || within.stream().anyMatch(it -> chains(afterFlush, barrier, it))
            || barrier.dependencies().stream().anyMatch(it -> isFlushedBy(barrier, it)));
  }

  /** Whether a later access is ordered after this without any dependency. */
  boolean isImplicitlyBefore(Deed later) {
    return stretch == later.stretch
        && route != Route.PLAIN
        && later.route != Route.PLAIN
        && (route == later.route || route == Route.OPERATION || later.route == Route.OPERATION);
  }

  /** Whether dependencies make a later access wait for this, and see it if it is a write. */
  boolean isWaitedForBy(Deed later) {
    int stage = later.masks.stages();
    if (!writes) {
      return after.stream()
          .anyMatch(
              it ->
                  (it.stretch == Event.OUTSIDE || it.stretch == later.stretch)
                      && (it.stages & stage) != 0);
    }
    int access =
        later.masks.access()
            | (later.writes ? VK_ACCESS_MEMORY_WRITE_BIT : VK_ACCESS_MEMORY_READ_BIT);
    return visible.stream()
        .anyMatch(
            it ->
                (it.stretch == Event.OUTSIDE || it.stretch == later.stretch)
                    && (it.stages & stage) != 0
                    && (it.access & access) != 0);
  }

  private void extend(Barrier barrier, Dependency dependency, boolean flushed) {
    Reach reach =
        new Reach(dependency.to(), barrier.earlier(), Stages.andLater(dependency.dst().stages()));
    add(after, reach);
    if (flushed) {
      add(afterFlush, reach);
      if (covers(dependency)) {
        visible.add(
            new Sight(
                dependency.to(),
                Stages.named(dependency.dst().stages()),
                dependency.dst().access()));
      }
    }
  }

  private static void add(List<Reach> all, Reach reach) {
    if (all.stream()
        .noneMatch(
            it ->
                (it.stretch == reach.stretch || it.stretch == Event.OUTSIDE)
                    && (reach.stages & ~it.stages) == 0)) {
      all.add(reach);
    }
  }

  private boolean precedes(Barrier barrier, Dependency dependency) {
    return (isIn(stretch, barrier, dependency)
            && (masks.stages() & Stages.andEarlier(dependency.src().stages())) != 0)
        || chains(after, barrier, dependency);
  }

  private boolean isFlushedBy(Barrier barrier, Dependency dependency) {
    return isIn(stretch, barrier, dependency)
        && covers(dependency)
        && (masks.stages() & Stages.named(dependency.src().stages())) != 0
        && ((masks.access() | VK_ACCESS_MEMORY_WRITE_BIT) & dependency.src().access()) != 0;
  }

  private static boolean chains(List<Reach> reaches, Barrier barrier, Dependency dependency) {
    int first = Stages.andEarlier(dependency.src().stages());
    int last = dependency.from() == Event.OUTSIDE ? barrier.earlier() : dependency.from();
    return reaches.stream()
        .anyMatch(
            it ->
                (it.stages & first) != 0
                    && (it.stretch == Event.OUTSIDE
                        ? it.since <= last
                        : isIn(it.stretch, barrier, dependency)));
  }

  private static boolean isIn(int stretch, Barrier barrier, Dependency dependency) {
    return dependency.from() == Event.OUTSIDE
        ? stretch <= barrier.earlier()
        : stretch == dependency.from();
  }

  private boolean covers(Dependency dependency) {
    return dependency.cells() == null || dependency.cells().contains(cell);
  }

  @Override
  public String toString() {
    return name
        + (masks.stages() == 0
            ? ""
            : " (stage 0x"
                + Integer.toHexString(masks.stages())
                + ", access 0x"
                + Integer.toHexString(masks.access())
                + ")");
  }
}
