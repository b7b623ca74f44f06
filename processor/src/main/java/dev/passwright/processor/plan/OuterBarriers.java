package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import java.util.List;
import java.util.Optional;

/**
 * Barriers for the images whose first or last use a render pass object, or the layer, cannot see.
 */
final class OuterBarriers {
  private OuterBarriers() {}

  static Optional<Step.ImageBarrier> before(ImagePlan image) {
    Attachment attachment = image.attachment();
    if (image.touches().isEmpty()) {
      // Nothing uses it, but the declaration still promises to hand it from one use to the next.
      if (attachment.before().isEmpty()) {
        return Optional.empty();
      }
      Masks earlier = Outside.scope(attachment, attachment.before()).and(image.later()).asSource();
      return Optional.of(
          new Step.ImageBarrier(
              attachment,
              earlier,
              image.later(),
              image.initialLayout(),
              image.finalLayout(),
              attachment.name()
                  + ": "
                  + Outside.earlier(attachment)
                  + ", "
                  + Outside.later(attachment)));
    }
    Touch first = image.first();
    if (first.role().attached()) {
      return Optional.empty();
    }
    // The layer does not carry this barrier along a dependency to the load operation.
    Masks load = LayerNeeds.entry(image).map(Touch::scope).orElse(Masks.NONE);
    Masks ahead =
        image.readsBehindBarrier().stream()
            .map(Touch::scope)
            .reduce(load.and(first.scope()), Masks::and);
    return Optional.of(
        new Step.ImageBarrier(
            attachment,
            image.earlier(),
            ahead,
            image.initialLayout(),
            first.layout(),
            attachment.name()
                + ": "
                + Outside.earlier(attachment)
                + ", "
                + Touch.phrase(first.role())));
  }

  /**
   * The barriers behind the pass. Each stands in for the outgoing dependencies of its image. Where
   * the pass ends in a barrier anyway, one more is cheaper than extra dependencies for the layer.
   */
  static List<Step.ImageBarrier> after(List<ImagePlan> images) {
    boolean anyway = images.stream().anyMatch(it -> needsAfter(it) || isMovedAtRunTime(it));
    return images.stream()
        .filter(it -> needsAfter(it) || (anyway && it.handsOn() && new LayerExits(it).areExtra()))
        .map(OuterBarriers::after)
        .toList();
  }

  static boolean has(List<Step.ImageBarrier> barriers, ImagePlan image) {
    return barriers.stream().anyMatch(it -> it.attachment().equals(image.attachment()));
  }

  private static boolean needsAfter(ImagePlan image) {
    if (image.touches().isEmpty()) {
      return false;
    }
    Touch last = image.last();
    if (last.role().attached()) {
      return image.handsOn() && new LayerExits(image).needBarrier();
    }
    return image.attached()
        || last.layout() != image.finalLayout()
        || image.later().writes()
        || !last.scope().covers(image.later());
  }

  /** The runtime gives a barrier to an attachment that only depth resolves use. */
  private static boolean isMovedAtRunTime(ImagePlan image) {
    return image.handsOn()
        && LayerNeeds.seen(image).isEmpty()
        && image.initialLayout() != image.finalLayout()
        && image.last().layout() != image.finalLayout();
  }

  private static Step.ImageBarrier after(ImagePlan image) {
    Attachment attachment = image.attachment();
    Touch last = image.last();
    // A view that the pass does not touch is still as the earlier uses left it.
    Masks earlier = last.role().attached() ? image.earlier() : Masks.NONE;
    Masks used = image.touches().stream().map(Touch::scope).reduce(earlier, Masks::and);
    return new Step.ImageBarrier(
        attachment,
        used.asSource(),
        image.later(),
        image.innerFinalLayout(),
        image.finalLayout(),
        attachment.name() + ": " + Touch.phrase(last.role()) + ", " + Outside.later(attachment));
  }
}
