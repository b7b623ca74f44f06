package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An attachment's way from one subpass to a later one that has to wait for it. */
record Handover(ImagePlan image, Touch from, Touch to) {
  /**
   * Two accesses that the specification wants ordered. {@link Scope#NONE} at one end stands for any
   * dependency into the later subpass, which is where a layout transition happens.
   */
  record Conflict(Scope first, Scope second) {
    boolean byRegion() {
      return !first.covers(Scopes.TEXTURE) && !second.covers(Scopes.TEXTURE);
    }
  }

  /**
   * Readers wait for the last change, and the next change waits for each of them. The first use
   * counts as a change, as it stands behind the incoming dependency and its transition. So does any
   * use after a change of layout, which the layer may repeat there.
   */
  static List<Handover> of(ImagePlan image) {
    List<Handover> all = new ArrayList<>();
    Touch change = image.first();
    List<Touch> readers = new ArrayList<>();
    boolean moved = false;
    for (Touch touch : image.touches().subList(1, image.touches().size())) {
      moved |= touch.layout() != change.layout();
      if (touch.scope().writes() || moved) {
        for (Touch earlier : readers.isEmpty() ? List.of(change) : readers) {
          all.add(new Handover(image, earlier, touch));
        }
        change = touch;
        readers.clear();
      } else {
        all.add(new Handover(image, change, touch));
        readers.add(touch);
      }
    }
    return all;
  }

  Span span() {
    return new Span(from.index(), to.index());
  }

  /** What serves the specification and the validation layer, whichever format is chosen. */
  Need need() {
    // A texture is read at any pixel and of any view.
    boolean local = !from.role().sampled() && !to.role().sampled();
    // A layout transition is of all views of the pass.
    boolean ownViews =
        image.sameViews() && (from.layout() == to.layout() || to.views() == image.views());
    boolean onlyTheStoreWrites = to.stores() && !Scopes.of(to.role()).writes();
    return new Need(
        image.attachment(),
        span(),
        from.scope().asSource(),
        to.scope(),
        local,
        local && from.role().subpass().viewMask() != 0 && ownViews,
        Need.Route.CHAIN,
        Touch.phrase(from.role())
            + ", "
            + Touch.phrase(to.role())
            + (onlyTheStoreWrites ? ", whose store operation counts as a write" : ""));
  }

  /** The part of the {@link #need} without which there is certainly a hazard. */
  List<Conflict> conflicts() {
    List<Conflict> all = new ArrayList<>();
    if (from.layout() != to.layout()) {
      accesses(from, from.loads(), from.stores())
          .forEach(first -> all.add(new Conflict(first, Scope.NONE)));
      accesses(to, to.loads(), to.stores())
          .forEach(second -> all.add(new Conflict(Scope.NONE, second)));
    } else if ((from.views() & to.views()) != 0) {
      // A store in the earlier subpass, or a load in the later, is of a view that they do not
      // share.
      for (Scope second : accesses(to, false, to.stores())) {
        for (Scope first : accesses(from, from.loads(), false)) {
          if (first.writes()) {
            all.add(new Conflict(first, second));
          } else if (second.writes()) {
            // A write only has to wait for a read.
            all.add(new Conflict(first, new Scope(second.stages(), Set.of())));
          }
        }
        // A barrier ahead of the pass, or its last use as a texture, may have shown the contents.
        if (!second.writes() && !image.sampled()) {
          all.add(new Conflict(Scope.NONE, second));
        }
      }
    }
    return all;
  }

  /** Each access at its stage, for the aspects that every candidate format has. */
  private List<Scope> accesses(Touch touch, boolean loads, boolean stores) {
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
        .flatMap(Handover::split)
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
