package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Consecutive subpasses that share one rendering scope. */
final class Grouping {
  /** Few devices have more. Beyond it, two scopes are better than a refusal. */
  private static final int MOST_COLORS = 8;

  final List<Subpass> subpasses = new ArrayList<>();

  /** The colour slots; those of the first subpass keep their locations where they can. */
  final List<Optional<Attachment>> colors;

  @Nullable Attachment depth;

  private Grouping(Subpass first) {
    colors = new ArrayList<>(first.colorLocations());
    add(first);
  }

  /** The fewest scopes that hold the subpasses in order. */
  static List<Grouping> of(PassModel pass, boolean localRead) {
    List<Grouping> groups = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      if (!groups.isEmpty() && groups.get(groups.size() - 1).takes(subpass, localRead)) {
        groups.get(groups.size() - 1).add(subpass);
      } else {
        groups.add(new Grouping(subpass));
      }
    }
    groups.forEach(Grouping::moveInputsAside);
    return groups;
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

  private static Stream<Attachment> attached(Subpass subpass) {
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

  private void add(Subpass subpass) {
    subpasses.add(subpass);
    for (Attachment color : newColors(subpass)) {
      int hole = colors.indexOf(Optional.<Attachment>empty());
      if (hole < 0) {
        colors.add(Optional.of(color));
      } else {
        colors.set(hole, Optional.of(color));
      }
    }
    depthOf(subpass).ifPresent(attachment -> depth = attachment);
  }

  /**
   * Synchronization validation ignores the remapping, and takes a write to location n for one to
   * slot n. An input in that slot would give users a false hazard, and any order costs the same.
   */
  private void moveInputsAside() {
    for (int slot = 0; slot < colors.size(); slot++) {
      if (isMisread(slot)) {
        moveAside(slot);
      }
    }
  }

  private boolean isMisread(int slot) {
    return holdsInput(slot) && looksOverwritten(slot, colors.get(slot));
  }

  private void moveAside(int from) {
    for (int to = 0; to < MOST_COLORS; to++) {
      if (!holdsInput(to) && !looksOverwritten(to, colors.get(from))) {
        while (colors.size() <= to) {
          colors.add(Optional.empty());
        }
        Collections.swap(colors, from, to);
        return;
      }
    }
  }

  private boolean holdsInput(int slot) {
    return slot < colors.size()
        && subpasses.stream()
            .flatMap(subpass -> subpass.inputs().stream())
            .anyMatch(input -> colors.get(slot).equals(Optional.of(input.attachment())));
  }

  private boolean looksOverwritten(int slot, Optional<Attachment> held) {
    return subpasses.stream()
        .flatMap(subpass -> subpass.colors().stream())
        .anyMatch(color -> color.index() == slot && !held.equals(Optional.of(color.attachment())));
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
    return waits.stream().allMatch(Grouping::fitsInScope)
        && (depth == null || depthOf(next).map(depth::equals).orElse(true))
        && used + newColors(next).size() <= MOST_COLORS
        && keepsInputsAside(next);
  }

  /** Whether one more subpass would leave enough slots for {@link #moveInputsAside}. */
  private boolean keepsInputsAside(Subpass next) {
    Grouping trial = new Grouping(first());
    subpasses.stream().skip(1).forEach(trial::add);
    trial.add(next);
    trial.moveInputsAside();
    return IntStream.range(0, trial.colors.size()).noneMatch(trial::isMisread);
  }

  /** A scope resolves when it ends, so nothing between may see the difference. */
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
