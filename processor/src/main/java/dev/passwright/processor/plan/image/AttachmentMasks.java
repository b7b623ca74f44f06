package dev.passwright.processor.plan.image;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Stage;
import java.util.Map;

/** The stages and accesses at which attachments are used, as the specification places them. */
public final class AttachmentMasks {
  public static final Masks INPUT = Masks.of(Stage.FRAGMENT_SHADER, Access.INPUT_ATTACHMENT_READ);
  public static final Masks TEXTURE = Masks.of(Stage.FRAGMENT_SHADER, Access.SHADER_READ);
  public static final Masks COLOR_READ =
      Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_READ);
  public static final Masks COLOR_WRITE =
      Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_WRITE);

  /** Blending reads, and any pipeline may blend. */
  public static final Masks COLOR = COLOR_READ.plus(COLOR_WRITE);

  public static final Masks DEPTH_TEST = tests(Access.DEPTH_STENCIL_ATTACHMENT_READ);
  public static final Masks DEPTH = DEPTH_TEST.plus(tests(Access.DEPTH_STENCIL_ATTACHMENT_WRITE));

  private AttachmentMasks() {}

  private static Masks tests(Access access) {
    return Masks.of(Stage.EARLY_FRAGMENT_TESTS, access).plus(Masks.of(Stage.LATE_FRAGMENT_TESTS));
  }

  /** What draws do to an output. */
  public static Masks drawing(Role role) {
    if (role.color()) {
      return COLOR;
    }
    if (!role.depth()) {
      return Masks.NONE;
    }
    return role.draws(Aspect.DEPTH) || role.draws(Aspect.STENCIL) ? DEPTH : DEPTH_TEST;
  }

  /** All that a subpass does in a role. */
  public static Masks of(Role role) {
    return drawing(role).plus(besideDrawing(role));
  }

  /** What shaders and resolves do. Depth too is resolved at the colour stage. */
  public static Masks besideDrawing(Role role) {
    return (role.input() ? INPUT : Masks.NONE)
        .plus(role.sampled() ? TEXTURE : Masks.NONE)
        .plus(role.resolveSource() ? COLOR_READ : Masks.NONE)
        .plus(role.resolveTarget() ? COLOR_WRITE : Masks.NONE);
  }

  /**
   * The accesses of the load operations. A device without NONE gets LOAD or DONT_CARE in its place,
   * so NONE has their accesses.
   */
  public static Masks load(Attachment attachment, Map<Aspect, Ops> ops) {
    Masks read = attachment.isColor() ? COLOR_READ : early(Access.DEPTH_STENCIL_ATTACHMENT_READ);
    Masks write = attachment.isColor() ? COLOR_WRITE : early(Access.DEPTH_STENCIL_ATTACHMENT_WRITE);
    Masks masks = Masks.NONE;
    for (Map.Entry<Aspect, Ops> it : ops.entrySet()) {
      Load load = it.getValue().load();
      if (!load.discards() || attachment.mayLoad(it.getKey())) {
        masks = masks.plus(read);
      }
      if (load.discards() || (load == Load.NONE && attachment.before().isEmpty())) {
        masks = masks.plus(write);
      }
    }
    return masks;
  }

  private static Masks early(Access access) {
    return Masks.of(Stage.EARLY_FRAGMENT_TESTS, access);
  }

  /**
   * A store always counts as a write. DONT_CARE may change the contents, and a device without NONE
   * gets STORE in its place.
   */
  public static Masks store(Attachment attachment) {
    return attachment.isColor()
        ? COLOR_WRITE
        : Masks.of(Stage.LATE_FRAGMENT_TESTS, Access.DEPTH_STENCIL_ATTACHMENT_WRITE);
  }
}
