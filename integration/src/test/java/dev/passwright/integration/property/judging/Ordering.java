package dev.passwright.integration.property.judging;

import static java.util.Collections.disjoint;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.Stage;
import dev.passwright.integration.property.judging.Timeline.Side;
import dev.passwright.integration.property.judging.Timeline.Sync;
import dev.passwright.integration.property.judging.Timeline.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Follows chains of dependencies, over two frames, between events on one image. */
final class Ordering {
  sealed interface Event {}

  /** An access at a position, counted on through the second frame. */
  record At(int position, int scope, Touch touch) implements Event {}

  record Change(int frame, Transition transition) implements Event {
    @Override
    public String toString() {
      return "frame " + frame + "'s transition " + transition.from() + " -> " + transition.to();
    }
  }

  /** A dependency in one frame, with all the stages that it waits for and holds back. */
  private record Link(
      Sync sync, int frame, Side src, Side dst, Set<Stage> awaited, Set<Stage> blocked) {
    Link(Sync sync, int frame, Side src, Side dst) {
      this(sync, frame, src, dst, Stages.andEarlier(src.stages()), Stages.andLater(dst.stages()));
    }

    boolean chainsTo(Link next) {
      return Math.max(dst.first(), next.src.first()) <= Math.min(dst.last(), next.src.last())
          && !disjoint(blocked, next.awaited);
    }
  }

  private final String image;
  private final List<Link> links = new ArrayList<>();

  Ordering(String image, List<Sync> syncs, int period) {
    this.image = image;
    for (int frame = 0; frame < 2; frame++) {
      for (Sync it : syncs) {
        // A subpass's dependency on itself only allows a barrier; it orders nothing.
        if (it.src().last() < it.dst().first()) {
          int by = frame * period;
          links.add(new Link(it, frame, it.src().shifted(by), it.dst().shifted(by)));
        }
      }
    }
  }

  /** Whether {@code second} waits for {@code first}, which is enough after a read. */
  boolean executes(Event first, Event second) {
    return reaches(first, second, link -> follows(link, first), link -> precedes(link, second));
  }

  /** Whether {@code second} also sees what was written by {@code first}, or visible to it. */
  boolean shows(Event first, Event second) {
    return reaches(
        first,
        second,
        link ->
            follows(link, first)
                && !(first instanceof At at && at.touch().writes() && !covers(link, link.src, at)),
        link ->
            precedes(link, second) && !(second instanceof At at && !covers(link, link.dst, at)));
  }

  private static boolean follows(Link link, Event event) {
    if (event instanceof At at) {
      return link.src.has(at.position()) && link.awaited.contains(at.touch().stage());
    }
    Change change = (Change) event;
    return link.frame == change.frame() && change.transition().precedes().test(link.sync);
  }

  private static boolean precedes(Link link, Event event) {
    if (event instanceof At at) {
      return link.dst.has(at.position()) && link.blocked.contains(at.touch().stage());
    }
    Change change = (Change) event;
    return link.frame == change.frame() && change.transition().follows().test(link.sync);
  }

  private boolean covers(Link link, Side side, At at) {
    return (link.sync.image() == null || image.equals(link.sync.image()))
        && covers(side, at.touch());
  }

  static boolean covers(Side side, Touch touch) {
    Access any = touch.writes() ? Access.MEMORY_WRITE : Access.MEMORY_READ;
    return Stages.named(side.stages()).contains(touch.stage())
        && (side.accesses().contains(touch.access()) || side.accesses().contains(any));
  }

  private boolean reaches(Event first, Event second, Predicate<Link> start, Predicate<Link> end) {
    List<Link> reached = onwardFrom(links.stream().filter(start).toList());
    if (!isLocal(first) || !isLocal(second)) {
      // One link that holds for all regions makes the whole chain hold for them.
      reached = onwardFrom(reached.stream().filter(link -> !link.sync.byRegion()).toList());
    }
    return reached.stream().anyMatch(end);
  }

  /** These links, and all that chain on from them. */
  private List<Link> onwardFrom(List<Link> start) {
    List<Link> reached = new ArrayList<>(start);
    List<Link> rest = new ArrayList<>(links);
    for (int i = 0; i < reached.size(); i++) {
      Link link = reached.get(i);
      rest.stream().filter(link::chainsTo).forEachOrdered(reached::add);
      rest.removeIf(link::chainsTo);
    }
    return reached;
  }

  private static boolean isLocal(Event event) {
    return !(event instanceof At at) || at.touch().isLocal();
  }
}
