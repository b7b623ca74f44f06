package dev.passwright.processor.plan.image;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The layouts, masks and usage that a {@code before} or {@code after} stands for. */
public final class OuterUses {
  private OuterUses() {}

  /** The one layout that serves all the uses. A pass finds its attachments in any layout. */
  public static Layout layout(Attachment attachment, Set<Use> uses) {
    List<Layout> layouts =
        uses.stream()
            .filter(use -> use != Use.ATTACHMENT || uses.size() == 1)
            .map(use -> layout(attachment, use))
            .distinct()
            .toList();
    return switch (layouts.size()) {
      case 0 -> Layout.UNDEFINED;
      case 1 -> layouts.get(0);
      default -> Layout.GENERAL;
    };
  }

  private static Layout layout(Attachment attachment, Use use) {
    return switch (use) {
      case PRESENT -> Layout.PRESENT_SRC_KHR;
      case SAMPLED, SAMPLED_VERTEX, SAMPLED_COMPUTE -> Layouts.reading(attachment);
      case STORAGE -> Layout.GENERAL;
      case TRANSFER_SOURCE -> Layout.TRANSFER_SRC_OPTIMAL;
      case TRANSFER_DESTINATION -> Layout.TRANSFER_DST_OPTIMAL;
      case ATTACHMENT -> Layouts.drawing(attachment);
    };
  }

  /** The stages and accesses of all the uses. */
  public static Masks masks(Attachment attachment, Set<Use> uses) {
    return uses.stream().map(use -> masks(attachment, use)).reduce(Masks.NONE, Masks::plus);
  }

  private static Masks masks(Attachment attachment, Use use) {
    return switch (use) {
      // The semaphores of a swapchain do the rest, and are waited for at this stage.
      case PRESENT -> Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT);
      case SAMPLED -> AttachmentMasks.TEXTURE;
      case SAMPLED_VERTEX -> Masks.of(Stage.VERTEX_SHADER, Access.SHADER_READ);
      case SAMPLED_COMPUTE -> Masks.of(Stage.COMPUTE_SHADER, Access.SHADER_READ);
      case STORAGE ->
          Masks.of(Stage.COMPUTE_SHADER, Access.SHADER_WRITE).plus(AttachmentMasks.TEXTURE);
      case TRANSFER_SOURCE -> Masks.of(Stage.TRANSFER, Access.TRANSFER_READ);
      case TRANSFER_DESTINATION -> Masks.of(Stage.TRANSFER, Access.TRANSFER_WRITE);
      case ATTACHMENT -> attachment.isColor() ? AttachmentMasks.COLOR : AttachmentMasks.DEPTH;
    };
  }

  /** The usage flag that a use needs, if any. */
  public static Optional<Usage> usage(Attachment attachment, Use use) {
    return Optional.ofNullable(
        switch (use) {
          case PRESENT -> null;
          case SAMPLED, SAMPLED_VERTEX, SAMPLED_COMPUTE -> Usage.SAMPLED;
          case STORAGE -> Usage.STORAGE;
          case TRANSFER_SOURCE -> Usage.TRANSFER_SRC;
          case TRANSFER_DESTINATION -> Usage.TRANSFER_DST;
          case ATTACHMENT ->
              attachment.isColor() ? Usage.COLOR_ATTACHMENT : Usage.DEPTH_STENCIL_ATTACHMENT;
        });
  }

  /** What the image went through last, for the reason of a dependency. */
  public static String earlier(Attachment attachment) {
    if (attachment.continues() != null) {
      return "left by " + attachment.continues().type().enclosing().simpleName();
    }
    if (!attachment.before().isEmpty()) {
      return words(attachment.before()) + " before the pass";
    }
    if (attachment.after().contains(Use.PRESENT)) {
      return "acquired from the swapchain";
    }
    return (attachment.after().isEmpty() ? "used" : words(attachment.after()))
        + " in the previous frame";
  }

  /** What the image goes through next, for the reason of a dependency. */
  public static String later(Attachment attachment) {
    return words(attachment.exit())
        + (attachment.after().isEmpty() ? " again" : "")
        + " after the pass";
  }

  private static String words(Set<Use> uses) {
    return uses.stream().map(OuterUses::words).collect(joining(" or "));
  }

  private static String words(Use use) {
    return switch (use) {
      case PRESENT -> "presented";
      case SAMPLED -> "sampled";
      case SAMPLED_VERTEX -> "sampled by a vertex shader";
      case SAMPLED_COMPUTE -> "sampled by a compute shader";
      case STORAGE -> "used as a storage image";
      case TRANSFER_SOURCE -> "copied from";
      case TRANSFER_DESTINATION -> "copied to";
      case ATTACHMENT -> "used as an attachment";
    };
  }
}
