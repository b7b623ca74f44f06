package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Consecutive subpasses between one begin and end of dynamic rendering.
 *
 * @param colors the colour slots; those of the first subpass keep their locations
 */
public record RenderingScope(
    List<Subpass> subpasses, List<Optional<Attachment>> colors, Optional<Attachment> depth) {
  /** The most colour slots of a merged scope. Few devices have more, and would refuse the pass. */
  public static final int MOST_COLORS = 8;

  /** The fewest scopes that hold the subpasses in order. */
  public static List<RenderingScope> group(PassModel pass, boolean localRead) {
    return group(pass, localRead, any -> true);
  }

  /** The fewest scopes that hold the subpasses in order, and of which each is acceptable. */
  public static List<RenderingScope> group(
      PassModel pass, boolean localRead, Predicate<RenderingScope> acceptable) {
    List<RenderingScope> scopes = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      int last = scopes.size() - 1;
      if (last >= 0
          && scopes.get(last).takes(subpass, localRead)
          && acceptable.test(scopes.get(last).with(subpass))) {
        scopes.set(last, scopes.get(last).with(subpass));
      } else {
        scopes.add(
            new RenderingScope(List.of(), subpass.colorLocations(), Optional.empty())
                .with(subpass));
      }
    }
    return scopes;
  }

  /** The sample count of a subpass's attachments, or 0 if it has none. */
  static int samples(Subpass subpass) {
    return attached(subpass).mapToInt(Attachment::samples).findFirst().orElse(0);
  }

  static boolean fitsInScope(DeclaredDependency dependency) {
    return dependency.byRegion()
        && dependency.src().inFramebufferSpace()
        && dependency.dst().inFramebufferSpace();
  }

  Subpass first() {
    return subpasses.get(0);
  }

  Subpass last() {
    return subpasses.get(subpasses.size() - 1);
  }

  boolean holds(int subpass) {
    return subpass >= first().index() && subpass <= last().index();
  }

  static Stream<Attachment> attached(Subpass subpass) {
    return Stream.concat(
        subpass.outputs().stream(), subpass.inputs().stream().map(Slot::attachment));
  }

  private static Optional<Attachment> depthOf(Subpass subpass) {
    return attached(subpass).filter(attachment -> !attachment.isColor()).findFirst();
  }

  private List<Attachment> newColors(Subpass subpass) {
    return attached(subpass)
        .filter(a -> a.isColor() && !colors.contains(Optional.of(a)))
        .distinct()
        .toList();
  }

  private RenderingScope with(Subpass next) {
    List<Optional<Attachment>> slots = new ArrayList<>(colors);
    for (Attachment color : newColors(next)) {
      int hole = slots.indexOf(Optional.<Attachment>empty());
      if (hole < 0) {
        slots.add(Optional.of(color));
      } else {
        slots.set(hole, Optional.of(color));
      }
    }
    List<Subpass> all = Stream.concat(subpasses.stream(), Stream.of(next)).toList();
    return new RenderingScope(all, slots, depthOf(next).or(() -> depth));
  }

  private boolean takes(Subpass next, boolean localRead) {
    Subpass first = first();
    if (next.secondary() != first.secondary()
        || next.viewMask() != first.viewMask()
        || samples(next) != samples(first)
        || disturbsResolve(next)) {
      return false;
    }
    List<DeclaredDependency> waits =
        next.dependencies().stream().filter(d -> holds(d.from())).toList();
    // A scope for secondaries holds nothing but their execution: no barrier and no remapping.
    if (!localRead || next.secondary()) {
      return waits.isEmpty()
          && first.inputs().isEmpty()
          && next.inputs().isEmpty()
          && next.colorLocations().equals(first.colorLocations())
          && Objects.equals(next.depth(), first.depth());
    }
    long used = colors.stream().filter(Optional::isPresent).count();
    return waits.stream().allMatch(RenderingScope::fitsInScope)
        && (depth.isEmpty() || depthOf(next).isEmpty() || depthOf(next).equals(depth))
        && used + newColors(next).size() <= MOST_COLORS;
  }

  /**
   * A scope resolves only when it ends, so no later subpass of it may use the target or change the
   * source.
   */
  private boolean disturbsResolve(Subpass next) {
    for (Subpass earlier : subpasses) {
      for (Resolve resolve : earlier.resolves()) {
        Role source = new Role(next, resolve.from());
        if (new Role(next, resolve.to()).attached()
            || source.resolveSource()
            || resolve.from().aspects().stream().anyMatch(source::writes)) {
          return true;
        }
      }
    }
    return false;
  }
}
