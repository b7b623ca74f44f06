package dev.passwright.processor.plan;

import java.util.ArrayList;
import java.util.List;

/** An attachment's way from one subpass to a later one that has to wait for it. */
record Handover(ImagePlan image, Touch from, Touch to) {
  /**
   * Readers wait for the last change, and the next change waits for each of them. The first use as
   * an attachment counts as a change, as it stands behind the incoming dependency and its
   * transition. So does any use after a change of layout, which the layer may repeat there.
   */
  static List<Handover> of(ImagePlan image) {
    List<Handover> all = new ArrayList<>();
    Touch change = null;
    List<Touch> readers = new ArrayList<>(image.readsBehindBarrier());
    boolean moved = false;
    boolean shownAsTexture = image.entersAsTexture();
    for (Touch touch : image.touches().subList(readers.size(), image.touches().size())) {
      moved |= touch.layout() != image.first().layout();
      boolean attached = touch.role().attached();
      if (touch.scope().writes() || moved) {
        if (readers.isEmpty() && change != null) {
          readers.add(change);
        }
        readers.forEach(earlier -> all.add(new Handover(image, earlier, touch)));
        readers.clear();
        change = touch;
        shownAsTexture &= image.isOnlyRead();
        continue;
      }
      if (change != null && (attached || !shownAsTexture)) {
        all.add(new Handover(image, change, touch));
      } else if (attached) {
        change = touch;
      }
      readers.add(touch);
    }
    return all;
  }

  Span span() {
    return new Span(from.index(), to.index());
  }

  /** What serves the specification and the validation layer, whichever format is chosen. */
  Need need() {
    // A texture is read at any pixel and of any view. The way into a late store is not local.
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
        local || image.isOnlyRead(),
        local && from.role().subpass().viewMask() != 0 && ownViews,
        Need.Route.CHAIN,
        Touch.phrase(from.role())
            + ", "
            + Touch.phrase(to.role())
            + (onlyTheStoreWrites ? ", whose store operation counts as a write" : ""));
  }

  /** The part of the {@link #need} without which there is certainly a hazard. */
  List<Conflict> conflicts() {
    return Conflict.between(image, from, to);
  }
}
