package dev.passwright.processor.plan.image;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Derives the operations, layouts, accesses and usage of an attachment from its roles. */
public final class Images {
  private Images() {}

  /**
   * The plan of one attachment.
   *
   * @param inFrame whether a frame brings the image to the pass and takes it from there
   */
  public static ImagePlan plan(PassModel pass, Attachment attachment, boolean inFrame) {
    List<Role> roles = pass.roles(attachment);
    Map<Aspect, Ops> ops = new EnumMap<>(Aspect.class);
    if (roles.stream().anyMatch(Role::attached)) {
      attachment.aspects().forEach(aspect -> ops.put(aspect, Ops.of(attachment, roles, aspect)));
    }
    Crossing entry = Crossing.NONE;
    Crossing exit = Crossing.NONE;
    if (!inFrame && !roles.isEmpty()) {
      entry = crossing(roles.get(0));
      exit = attachment.exit().isEmpty() ? Crossing.NONE : crossing(roles.get(roles.size() - 1));
    } else if (!inFrame && !attachment.before().isEmpty()) {
      // Nothing uses it, but the declaration still promises to hand it from one use to the next.
      entry = Crossing.BARRIER;
    }
    List<Touch> touches = touches(attachment, roles, ops);
    return new ImagePlan(attachment, ops, usage(attachment, roles), touches, entry, exit);
  }

  /** A render pass object cannot change the layout for a subpass that only samples the image. */
  private static Crossing crossing(Role role) {
    return role.attached() ? Crossing.BACK_END : Crossing.BARRIER;
  }

  private static List<Touch> touches(
      Attachment attachment, List<Role> roles, Map<Aspect, Ops> ops) {
    // A descriptor holds one layout, so a texture keeps it for the whole pass.
    Layout uniform = null;
    if (roles.stream().anyMatch(Role::sampled)) {
      uniform =
          attachment.isColor()
              ? Layouts.reading(attachment)
              : Layouts.depth(attachment, roles, Layouts.loaded(ops));
    }
    // Each view is loaded by the first subpass that has it, and stored by the last.
    List<Touch> touches = new ArrayList<>();
    for (int i = 0; i < roles.size(); i++) {
      Role role = roles.get(i);
      boolean loads = role.hasViewBeyond(roles.subList(0, i));
      boolean stores = role.hasViewBeyond(roles.subList(i + 1, roles.size()));
      Masks masks =
          AttachmentMasks.of(role)
              .plus(loads ? AttachmentMasks.load(attachment, ops) : Masks.NONE)
              .plus(stores ? AttachmentMasks.store(attachment) : Masks.NONE);
      Set<Aspect> loaded = loads ? Layouts.loaded(ops) : Set.of();
      Layout layout = uniform != null ? uniform : Layouts.inSubpass(role, loaded);
      touches.add(new Touch(role, layout, masks, loads, stores));
    }
    return touches;
  }

  private static Set<Usage> usage(Attachment attachment, List<Role> roles) {
    Set<Usage> usage = EnumSet.noneOf(Usage.class);
    for (Role role : roles) {
      // Dynamic rendering attaches even what is only an input.
      if (role.attached()) {
        OuterUses.usage(attachment, Use.ATTACHMENT).ifPresent(usage::add);
      }
      if (role.input()) {
        usage.add(Usage.INPUT_ATTACHMENT);
      }
      if (role.sampled()) {
        usage.add(Usage.SAMPLED);
      }
    }
    Stream.concat(attachment.before().stream(), attachment.after().stream())
        .forEach(use -> OuterUses.usage(attachment, use).ifPresent(usage::add));
    if (attachment.exit().isEmpty() && !usage.isEmpty()) {
      usage.add(Usage.TRANSIENT_ATTACHMENT);
    } else if (!attachment.exit().isEmpty() && usage.isEmpty()) {
      OuterUses.usage(attachment, Use.ATTACHMENT).ifPresent(usage::add);
    }
    return usage;
  }
}
