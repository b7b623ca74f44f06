package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.OuterUses;
import java.util.List;
import java.util.Set;

/**
 * With one sample, a resolve whose source an earlier pass drew to. The two passes were given their
 * images apart, so the source is copied into the target ahead of the pass, which then draws there.
 *
 * @param from the source, as declared
 * @param to the target, as declared
 */
public record SampleCopy(Attachment from, Attachment to) {
  private static final Set<Use> SOURCE = Set.of(Use.TRANSFER_SOURCE);
  private static final Set<Use> TARGET = Set.of(Use.TRANSFER_DESTINATION);

  /** Whether a copy means the same: nothing needs the source later, and the views have no gap. */
  static boolean serves(Attachment source, Subpass resolving) {
    int views = resolving.viewMask();
    return source.continues() != null
        && source.after().isEmpty()
        && source.aspects().stream().noneMatch(aspect -> source.store(aspect) == Store.STORE)
        && (views & (views + 1)) == 0;
  }

  /** Whether the attachment is this copy's target, and the targets may allocate its image. */
  public boolean allocates(Attachment attachment) {
    return attachment.equals(to) && to.before().isEmpty() && !to.after().contains(Use.PRESENT);
  }

  /** The barriers that take both images from their declared uses to the copy. */
  public List<Step.ImageBarrier> barriers() {
    // The target may have been drawn to, and copied to, in the frame before.
    Masks earlier =
        OuterUses.masks(to, to.before())
            .plus(OuterUses.masks(to, to.after()))
            .plus(AttachmentMasks.store(to))
            .plus(OuterUses.masks(to, TARGET));
    return List.of(
        barrier(from, OuterUses.masks(from, from.before()), SOURCE, "is copied to " + to.name()),
        barrier(to, earlier, TARGET, "starts as a copy of " + from.name()));
  }

  /** The source as the pass finds it behind the copy. It only has to go back as it came. */
  Attachment emptied() {
    return new Attachment(
        from.type(),
        from.producer(),
        from.formats(),
        null,
        from.continues(),
        1,
        SOURCE,
        from.exit(),
        Load.AUTO,
        Load.AUTO,
        Store.AUTO,
        Store.AUTO,
        List.of(),
        0);
  }

  /** The target as the pass finds it behind the copy. It starts as the source would have. */
  Attachment filled() {
    return new Attachment(
        to.type(),
        to.producer(),
        to.formats(),
        to.formatOf(),
        to.continues(),
        1,
        TARGET,
        to.exit(),
        from.load(),
        from.stencilLoad(),
        to.store(),
        to.stencilStore(),
        from.inheritedClear(),
        from.clearStencil());
  }

  private static Step.ImageBarrier barrier(
      Attachment image, Masks earlier, Set<Use> use, String reason) {
    return new Step.ImageBarrier(
        image,
        earlier.asSource(),
        OuterUses.masks(image, use),
        OuterUses.layout(image, image.before()),
        OuterUses.layout(image, use),
        image.name() + " " + reason);
  }
}
