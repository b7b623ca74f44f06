package dev.passwright.processor.plan.image;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Use;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A use of a continued image that the image's first pass has to wait for in the next frame.
 *
 * <p>The first pass is compiled without knowing who continues its images. Its own dependencies wait
 * for draws, and so miss a copy or a compute shader behind the last pass. The runtime's {@code
 * LaterUses} adds a barrier for those, by the usage of the real image. This is for the report.
 *
 * @param to the attachment of the first pass
 * @param src the stages and writes to wait for
 */
public record HandBack(Attachment to, Masks src) {
  /** What an attachment's {@code after} asks of the first pass, beyond its own dependencies. */
  public static Optional<HandBack> of(Attachment attachment) {
    Attachment first = attachment.origin();
    Set<Use> uses = EnumSet.noneOf(Use.class);
    uses.addAll(attachment.after());
    uses.removeAll(first.after());
    uses.removeIf(
        use -> OuterUses.masks(first, Set.of(use)).stages().stream().allMatch(Stage::isGraphics));
    return uses.isEmpty()
        ? Optional.empty()
        : Optional.of(new HandBack(first, OuterUses.masks(first, uses).asSource()));
  }

  /** Whether the pass starts an image that others may continue, and no declared frame orders it. */
  public static boolean isAwaited(ImagePlan image) {
    Attachment attachment = image.attachment();
    return attachment.continues() == null
        && attachment.after().contains(Use.ATTACHMENT)
        && (image.entry() != Crossing.NONE || image.touches().isEmpty());
  }
}
