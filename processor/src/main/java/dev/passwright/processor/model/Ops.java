package dev.passwright.processor.model;

import java.util.List;
import java.util.Optional;

/** The effective load and store operations of one aspect; never AUTO. */
public record Ops(Load load, Store store) {
  /** The operations of an aspect that the format lacks. */
  public static final Ops ABSENT = new Ops(Load.DONT_CARE, Store.DONT_CARE);

  /** Derives the operations of an aspect from the attachment's roles. */
  public static Ops of(Attachment attachment, List<Role> roles, Aspect aspect) {
    Optional<Role> first = roles.stream().filter(Role::attached).findFirst();
    if (!attachment.mayHave(aspect) || first.isEmpty()) {
      return ABSENT;
    }
    if (aspect == Aspect.STENCIL && !attachment.has(aspect)) {
      // No pipeline can use a stencil that the format may lack. It follows depth only where the
      // image has earlier contents, or where discarding it would write through a read-only layout.
      boolean idle = attachment.before().isEmpty() && first.get().writes(Aspect.DEPTH);
      Ops follows = idle ? ABSENT : of(attachment, roles, Aspect.DEPTH);
      return new Ops(
          attachment.stencilLoad() == Load.DONT_CARE ? Load.DONT_CARE : follows.load,
          attachment.stencilStore() == Store.DONT_CARE ? Store.DONT_CARE : follows.store);
    }
    Load load = attachment.load(aspect);
    if (load == Load.AUTO) {
      if (!attachment.before().isEmpty()) {
        load = Load.LOAD;
      } else {
        load = first.get().resolvesInto(aspect) ? Load.DONT_CARE : Load.CLEAR;
      }
    }
    int views = first.get().subpass().viewMask();
    if (load == Load.CLEAR
        && first.get().resolvesInto(aspect)
        && roles.stream().allMatch(role -> (role.subpass().viewMask() & ~views) == 0)) {
      // Nothing could see the clear value.
      load = Load.DONT_CARE;
    }
    Store store = attachment.store(aspect);
    if (store == Store.AUTO) {
      boolean untouched = !load.discards() && roles.stream().noneMatch(role -> role.writes(aspect));
      if (untouched && !attachment.before().isEmpty()) {
        store = Store.NONE;
      } else {
        store = attachment.after().isEmpty() ? Store.DONT_CARE : Store.STORE;
      }
    }
    return new Ops(load, store);
  }

  /** Derives the operations of an aspect in a pass. */
  public static Ops of(PassModel pass, Attachment attachment, Aspect aspect) {
    return of(attachment, pass.roles(attachment), aspect);
  }
}
