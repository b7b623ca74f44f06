package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Scope;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two accesses that the specification certainly wants ordered, whichever format is chosen. {@link
 * Scope#NONE} at one end stands for any dependency into the later subpass, which is where a layout
 * transition happens.
 *
 * @param byRegion whether a dependency by region is enough
 */
record Conflict(Scope first, Scope second, boolean byRegion) {
  /** Those between two uses of an image. */
  static List<Conflict> between(ImagePlan image, Touch from, Touch to) {
    List<Conflict> all = new ArrayList<>();
    if (from.layout() != to.layout()) {
      accesses(image, from, from.loads(), from.stores())
          .forEach(first -> all.add(inside(image, first, Scope.NONE)));
      accesses(image, to, to.loads(), to.stores())
          .forEach(second -> all.add(inside(image, Scope.NONE, second)));
    } else if ((from.views() & to.views()) != 0) {
      // A store in the earlier subpass, or a load in the later, is of a view that is not shared.
      for (Scope second : accesses(image, to, false, to.stores())) {
        for (Scope first : accesses(image, from, from.loads(), false)) {
          if (first.writes() || second.writes()) {
            all.add(inside(image, first, waiting(first, second)));
          }
        }
        // A barrier ahead of the pass, or its last use as a texture, may have shown the contents.
        if (!second.writes() && !image.sampled()) {
          all.add(inside(image, Scope.NONE, second));
        }
      }
    }
    return all;
  }

  /** Those between the uses outside the pass and the first use, which has their layout. */
  static List<Conflict> entering(ImagePlan image) {
    Attachment attachment = image.attachment();
    Scope before = Outside.scope(attachment, attachment.before());
    Set<Use> uses = EnumSet.noneOf(Use.class);
    uses.addAll(attachment.before());
    uses.addAll(attachment.after());
    // Another pass ends in its store, which follows all else that it does.
    Scope store = uses.remove(Use.ATTACHMENT) ? Scopes.store(attachment) : Scope.NONE;
    List<Scope> earlier = split(Outside.scope(attachment, uses).and(store)).toList();
    List<Conflict> all = new ArrayList<>();
    for (Scope second : accesses(image, image.first(), true, image.first().stores())) {
      for (Scope first : earlier) {
        if (first.writes() || second.writes()) {
          all.add(new Conflict(first, waiting(first, second), false));
        }
      }
      if (!second.writes() && !before.covers(second)) {
        all.add(new Conflict(Scope.NONE, second, false));
      }
    }
    return all;
  }

  /** A write only has to wait for a read, not to see it. */
  private static Scope waiting(Scope first, Scope second) {
    return first.writes() ? second : new Scope(second.stages(), Set.of());
  }

  private static Conflict inside(ImagePlan image, Scope first, Scope second) {
    boolean texture = first.covers(Scopes.TEXTURE) || second.covers(Scopes.TEXTURE);
    return new Conflict(first, second, !texture || image.isOnlyRead());
  }

  /** Each access at its stage, for the aspects that every candidate format has. */
  private static List<Scope> accesses(ImagePlan image, Touch touch, boolean loads, boolean stores) {
    Role role = touch.role();
    List<Aspect> aspects = image.ops().keySet().stream().filter(image.attachment()::has).toList();
    List<Ops> ops = aspects.stream().map(image.ops()::get).toList();
    boolean idle =
        role.depth()
            && aspects.stream().allMatch(it -> role.subpass().access(it) == AspectAccess.NONE);
    return Stream.of(
            idle ? Scope.NONE : Scopes.drawing(role),
            Scopes.besideDrawing(role),
            loads ? Scopes.load(image.attachment(), ops) : Scope.NONE,
            stores ? Scopes.store(image.attachment()) : Scope.NONE)
        .flatMap(Conflict::split)
        .toList();
  }

  private static Stream<Scope> split(Scope scope) {
    return scope.stages().stream()
        .flatMap(
            stage ->
                scope.access().stream()
                    .filter(access -> access.happensAt(stage))
                    .map(access -> Scope.of(stage, access)));
  }
}
