package dev.passwright.processor.plan;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Stage;
import java.util.Collection;
import java.util.List;

/** The stages and accesses at which attachments are used, as the specification places them. */
final class Scopes {
  static final Masks INPUT = Masks.of(Stage.FRAGMENT_SHADER, Access.INPUT_ATTACHMENT_READ);
  static final Masks TEXTURE = Masks.of(Stage.FRAGMENT_SHADER, Access.SHADER_READ);
  static final Masks COLOR_READ =
      Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_READ);
  static final Masks COLOR_WRITE =
      Masks.of(Stage.COLOR_ATTACHMENT_OUTPUT, Access.COLOR_ATTACHMENT_WRITE);

  /** Blending reads, and any pipeline may blend. */
  static final Masks COLOR = COLOR_READ.and(COLOR_WRITE);

  static final Masks DEPTH_TEST = tests(Access.DEPTH_STENCIL_ATTACHMENT_READ);
  static final Masks DEPTH = DEPTH_TEST.and(tests(Access.DEPTH_STENCIL_ATTACHMENT_WRITE));

  private Scopes() {}

  private static Masks tests(Access access) {
    return Masks.of(Stage.EARLY_FRAGMENT_TESTS, access).and(Masks.of(Stage.LATE_FRAGMENT_TESTS));
  }

  /** What draws do to an output. */
  static Masks drawing(Role role) {
    if (role.color()) {
      return COLOR;
    }
    if (!role.depth()) {
      return Masks.NONE;
    }
    return role.draws(Aspect.DEPTH) || role.draws(Aspect.STENCIL) ? DEPTH : DEPTH_TEST;
  }

  /** All that a subpass does in a role. */
  static Masks of(Role role) {
    return drawing(role).and(besideDrawing(role));
  }

  /** What shaders and resolves do. Depth too is resolved at the colour stage. */
  static Masks besideDrawing(Role role) {
    return (role.input() ? INPUT : Masks.NONE)
        .and(role.sampled() ? TEXTURE : Masks.NONE)
        .and(role.resolveSource() ? COLOR_READ : Masks.NONE)
        .and(role.resolveTarget() ? COLOR_WRITE : Masks.NONE);
  }

  /** What the load operations do. NONE counts as the operation that stands in for it. */
  static Masks load(Attachment attachment, Collection<Ops> ops) {
    Masks scope = Masks.NONE;
    for (Ops op : ops) {
      boolean writes =
          op.load().discards() || (op.load() == Load.NONE && attachment.before().isEmpty());
      Access depth =
          writes ? Access.DEPTH_STENCIL_ATTACHMENT_WRITE : Access.DEPTH_STENCIL_ATTACHMENT_READ;
      Masks color = writes ? COLOR_WRITE : COLOR_READ;
      scope = scope.and(attachment.isColor() ? color : Masks.of(Stage.EARLY_FRAGMENT_TESTS, depth));
    }
    return scope;
  }

  /** A store is always a write: DONT_CARE may scribble, and STORE stands in for a missing NONE. */
  static Masks store(Attachment attachment) {
    return attachment.isColor()
        ? COLOR_WRITE
        : Masks.of(Stage.LATE_FRAGMENT_TESTS, Access.DEPTH_STENCIL_ATTACHMENT_WRITE);
  }

  /** What has to finish, and what waits, between two draws of a feedback loop. */
  static Dependency feedback(Role role) {
    // The next draw's early tests may write depth that the shaders of this one still read.
    Masks dst = role.color() ? INPUT : INPUT.and(Masks.of(Stage.EARLY_FRAGMENT_TESTS));
    int subpass = role.subpass().index();
    String reason =
        role.attachment().name()
            + ": written and read as input in "
            + role.subpass().name()
            + ", with barrier() between";
    return new Dependency(
        subpass,
        subpass,
        drawing(role).asSource(),
        dst,
        true,
        role.subpass().viewMask() != 0,
        List.of(reason));
  }
}
