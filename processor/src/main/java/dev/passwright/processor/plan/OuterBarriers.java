package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Scope;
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
      Scope earlier = Outside.scope(attachment, attachment.before()).and(image.later()).asSource();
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
    Scope ahead = LayerNeeds.entry(image).map(Touch::scope).orElse(Scope.NONE).and(first.scope());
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

  static Optional<Step.ImageBarrier> after(ImagePlan image) {
    if (image.touches().isEmpty()) {
      return Optional.empty();
    }
    boolean attached = image.last().role().attached();
    if (attached && !new LayerExits(image, false).needBarrier()) {
      return Optional.empty();
    }
    Attachment attachment = image.attachment();
    Touch last = image.last();
    boolean idle =
        !image.attached()
            && last.layout() == image.finalLayout()
            && !image.later().writes()
            && last.scope().covers(image.later());
    if (idle) {
      return Optional.empty();
    }
    Scope used =
        image.touches().stream()
            .map(Touch::scope)
            .reduce(attached ? image.earlier() : Scope.NONE, Scope::and);
    return Optional.of(
        new Step.ImageBarrier(
            attachment,
            used.asSource(),
            image.later(),
            image.innerFinalLayout(),
            image.finalLayout(),
            attachment.name()
                + ": "
                + Touch.phrase(last.role())
                + ", "
                + Outside.later(attachment)));
  }
}
