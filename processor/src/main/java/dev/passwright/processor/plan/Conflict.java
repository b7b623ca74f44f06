package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two accesses that the specification certainly wants ordered, whichever format is chosen. {@link
 * Masks#NONE} at one end stands for any dependency into the later subpass, which is where a layout
 * transition happens.
 *
 * @param byRegion whether a dependency by region is enough
 */
record Conflict(Masks first, Masks second, boolean byRegion) {
  /** Those between two uses of an image. */
  static List<Conflict> between(ImagePlan image, Touch from, Touch to) {
    List<Conflict> all = new ArrayList<>();
    if (from.layout() != to.layout()) {
      accesses(image, from, from.loads(), from.stores())
          .forEach(first -> all.add(inside(image, first, Masks.NONE)));
      accesses(image, to, to.loads(), to.stores())
          .forEach(second -> all.add(inside(image, Masks.NONE, second)));
    } else if ((from.views() & to.views()) != 0) {
      // A store in the earlier subpass, or a load in the later, is of a view that is not shared.
      for (Masks second : accesses(image, to, false, to.stores())) {
        for (Masks first : accesses(image, from, from.loads(), false)) {
          if (first.writes() || second.writes()) {
            all.add(inside(image, first, waiting(first, second)));
          }
        }
        // A barrier ahead of the pass, or its last use as a texture, may have shown the contents.
        if (!second.writes() && !image.sampled()) {
          all.add(inside(image, Masks.NONE, second));
        }
      }
    }
    return all;
  }

  /** Those between the uses outside the pass and the first use, which has their layout. */
  static List<Conflict> entering(ImagePlan image) {
    Attachment attachment = image.attachment();
    Masks before = Outside.scope(attachment, attachment.before());
    Set<Use> uses = EnumSet.noneOf(Use.class);
    uses.addAll(attachment.before());
    uses.addAll(attachment.after());
    // Another pass ends in its store, which follows all else that it does.
    Masks store = uses.remove(Use.ATTACHMENT) ? Scopes.store(attachment) : Masks.NONE;
    List<Masks> earlier = split(Outside.scope(attachment, uses).and(store)).toList();
    List<Conflict> all = new ArrayList<>();
    for (Masks second : accesses(image, image.first(), true, image.first().stores())) {
      for (Masks first : earlier) {
        if (first.writes() || second.writes()) {
          all.add(new Conflict(first, waiting(first, second), false));
        }
      }
      if (!second.writes() && !before.covers(second)) {
        all.add(new Conflict(Masks.NONE, second, false));
      }
    }
    return all;
  }

  /** A write only has to wait for a read, not to see it. */
  private static Masks waiting(Masks first, Masks second) {
    return first.writes() ? second : new Masks(second.stages(), Set.of());
  }

  private static Conflict inside(ImagePlan image, Masks first, Masks second) {
    boolean texture = first.covers(Scopes.TEXTURE) || second.covers(Scopes.TEXTURE);
    return new Conflict(first, second, !texture || image.isOnlyRead());
  }

  /** Each access at its stage, for the aspects that every candidate format has. */
  private static List<Masks> accesses(ImagePlan image, Touch touch, boolean loads, boolean stores) {
    Role role = touch.role();
    List<Aspect> aspects = image.ops().keySet().stream().filter(image.attachment()::has).toList();
    List<Ops> ops = aspects.stream().map(image.ops()::get).toList();
    boolean idle =
        role.depth()
            && aspects.stream().allMatch(it -> role.subpass().access(it) == AspectAccess.NONE);
    return Stream.of(
            idle ? Masks.NONE : Scopes.drawing(role),
            Scopes.besideDrawing(role),
            loads ? Scopes.load(image.attachment(), ops) : Masks.NONE,
            stores ? Scopes.store(image.attachment()) : Masks.NONE)
        .flatMap(Conflict::split)
        .toList();
  }

  private static Stream<Masks> split(Masks scope) {
    return scope.stages().stream()
        .flatMap(
            stage ->
                scope.access().stream()
                    .filter(access -> access.happensAt(stage))
                    .map(access -> Masks.of(stage, access)));
  }
}
