package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.Need.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the attachments of the render pass object need on their way out. */
final class Exits {
  private Exits() {}

  /**
   * What an image that is handed on needs, given the dependencies up to there.
   *
   * @param barrier whether one follows the pass, which leaves only the final transition to order
   */
  static List<Need> of(ImagePlan image, Chains chains, boolean barrier) {
    if (image.storesLate() && image.mainStore() != Store.NONE) {
      // On every device, the way out is through the subpass that stores.
      return List.of();
    }
    // The stores of other views lead to the last use by the needs inside the pass.
    Need last = from(image, image.last(), Route.CHAIN);
    if (barrier) {
      return last.moves() ? List.of(last) : List.of();
    }
    List<Touch> seen = new LayerExits(image, chains).touches();
    List<Touch> exits =
        seen.stream().filter(touch -> !leavesWithTheLoads(image, touch, seen, chains)).toList();
    List<Need> needs = new ArrayList<>();
    exits.forEach(touch -> needs.add(from(image, touch, Route.DIRECT)));
    if (!exits.contains(image.last()) && !isLeftAsLaterUsesWantIt(image)) {
      needs.add(last);
    }
    if (image.isOnlyRead()) {
      image.touches().stream()
          .filter(touch -> !exits.contains(touch))
          .forEach(touch -> unawaitedReads(image, touch).ifPresent(needs::add));
    }
    return needs;
  }

  /** At a load, the layer takes over the reads as a texture of the subpasses that lead there. */
  private static boolean leavesWithTheLoads(
      ImagePlan image, Touch touch, List<Touch> exits, Chains chains) {
    return !touch.role().attached()
        && image.touches().stream()
            .filter(Touch::loads)
            .allMatch(load -> exits.contains(load) && chains.connect(touch.index(), load.index()));
  }

  /** The next writer waits for the later uses alone, so those have to stand behind each read. */
  private static Optional<Need> unawaitedReads(ImagePlan image, Touch touch) {
    Attachment attachment = image.attachment();
    Masks reads = new Masks(image.withoutStore(touch).stages(), Set.of());
    boolean awaited =
        attachment.exit().stream()
            .map(use -> Outside.scope(attachment, Set.of(use)))
            .allMatch(
                use -> reads.stages().stream().allMatch(it -> Chains.joins(Masks.of(it), use)));
    Masks later = new Masks(image.later().stages(), Set.of());
    return awaited
        ? Optional.empty()
        : Optional.of(leaving(image, touch, reads, later, Route.CHAIN));
  }

  /**
   * The way out of an image that nothing uses afterwards. The layer overlooks a last use by a depth
   * resolve, and so sees a final transition, with which the next frame would race.
   */
  static Optional<Need> intoTheNextFrame(ImagePlan image) {
    Touch seen = LayerNeeds.last(image);
    if (!image.attachment().exit().isEmpty() || seen.layout() == image.finalLayout()) {
      return Optional.empty();
    }
    return Optional.of(
        new Need(
            image.attachment(),
            new Span(seen.index(), Dependency.EXTERNAL),
            seen.scope().asSource(),
            image.last().scope(),
            false,
            false,
            Route.TRANSITION,
            Touch.phrase(seen.role()) + ", used in the next frame"));
  }

  /** Whether the pass, short of a late store, only reads what its later uses can already see. */
  private static boolean isLeftAsLaterUsesWantIt(ImagePlan image) {
    Attachment attachment = image.attachment();
    boolean shown =
        (!image.first().role().attached() && Scopes.TEXTURE.covers(image.later()))
            || (image.initialLayout() == image.finalLayout()
                && attachment.before().containsAll(attachment.exit())
                && !Outside.scope(attachment, attachment.before()).writes());
    return image.isOnlyRead() && image.last().layout() == image.finalLayout() && shown;
  }

  private static Need from(ImagePlan image, Touch touch, Route route) {
    boolean moves =
        touch.layout() != image.finalLayout()
            && (touch.equals(image.last()) || touch.equals(LayerNeeds.last(image)));
    Masks src =
        image.isOnlyRead() ? new Masks(touch.scope().stages(), Set.of()) : touch.scope().asSource();
    return leaving(image, touch, src, image.later(), moves ? Route.TRANSITION : route);
  }

  private static Need leaving(ImagePlan image, Touch touch, Masks src, Masks dst, Route route) {
    return new Need(
        image.attachment(),
        new Span(touch.index(), Dependency.EXTERNAL),
        src,
        dst,
        false,
        false,
        route,
        Touch.phrase(touch.role()) + ", " + Outside.later(image.attachment()));
  }
}
