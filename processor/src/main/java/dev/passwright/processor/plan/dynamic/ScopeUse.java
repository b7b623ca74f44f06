package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Layouts;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that one rendering scope does with an image, in the roles of its subpasses. */
record ScopeUse(List<Role> roles, Map<Aspect, Ops> ops, Layout layout) {
  /** The use, if the scope has one. */
  static Optional<ScopeUse> of(ImagePlan image, RenderingScope scope) {
    List<Role> roles =
        image.touches().stream().filter(it -> scope.holds(it.index())).map(Touch::role).toList();
    if (roles.isEmpty()) {
      return Optional.empty();
    }
    Map<Aspect, Ops> ops = ops(image, scope, roles);
    return Optional.of(new ScopeUse(roles, ops, layout(image, roles, ops)));
  }

  Role first() {
    return roles.get(0);
  }

  Role last() {
    return roles.get(roles.size() - 1);
  }

  /** The use as the tracker takes it. A resolve target has no load or store operation. */
  ResourceAccess<Party> access() {
    Attachment attachment = first().attachment();
    Masks masks = roles.stream().map(AttachmentMasks::of).reduce(Masks.NONE, Masks::plus);
    if (roles.stream().anyMatch(role -> role.attached() && !role.resolveTarget())) {
      masks =
          masks.plus(AttachmentMasks.load(attachment, ops)).plus(AttachmentMasks.store(attachment));
    }
    return new ResourceAccess<>(Party.of(roles), layout, masks);
  }

  /** How the scope attaches the image. */
  Step.Target target() {
    Attachment attachment = first().attachment();
    return new Step.Target(
        attachment,
        layout,
        ops.getOrDefault(attachment.isColor() ? Aspect.COLOR : Aspect.DEPTH, Ops.ABSENT),
        ops.getOrDefault(Aspect.STENCIL, Ops.ABSENT),
        roles.stream()
            .flatMap(role -> role.subpass().resolveFrom(attachment).stream())
            .findFirst());
  }

  /**
   * The first scope loads as the pass does, and the last stores as it does. Those between keep the
   * contents.
   */
  private static Map<Aspect, Ops> ops(ImagePlan image, RenderingScope scope, List<Role> roles) {
    boolean loads = image.touches().stream().anyMatch(t -> t.loads() && scope.holds(t.index()));
    boolean stores = image.touches().stream().anyMatch(t -> t.stores() && scope.holds(t.index()));

    Map<Aspect, Ops> ops = new EnumMap<>(Aspect.class);
    image
        .ops()
        .forEach(
            (aspect, own) -> {
              Load load = loads ? own.load() : Load.LOAD;
              boolean changed =
                  load.discards() || roles.stream().anyMatch(role -> role.writes(aspect));
              Store keep = changed ? Store.STORE : Store.NONE;
              // A store would race with the scope's reads as a texture, so a sampled aspect is
              // stored only if the scope changed it.
              boolean ends = stores && !image.sampled(aspect);
              ops.put(aspect, new Ops(load, ends ? own.store() : keep));
            });
    return ops;
  }

  private static Layout layout(ImagePlan image, List<Role> roles, Map<Aspect, Ops> ops) {
    Attachment attachment = image.attachment();
    if (image.sampled()) {
      return image.first().layout();
    }
    if (roles.stream().anyMatch(Role::input)) {
      return Layout.RENDERING_LOCAL_READ_KHR;
    }
    return attachment.isColor() || roles.get(0).resolveTarget()
        ? Layouts.drawing(attachment)
        : Layouts.depth(attachment, roles, Layouts.loaded(ops));
  }
}
