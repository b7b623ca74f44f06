package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Derives the operations, layouts, accesses and usage of an attachment from its roles. */
final class Images {
  private Images() {}

  static ImagePlan plan(PassModel pass, Attachment attachment) {
    List<Role> roles = pass.roles(attachment);
    Map<Aspect, Ops> ops = new EnumMap<>(Aspect.class);
    if (roles.stream().anyMatch(Role::attached)) {
      attachment.aspects().forEach(aspect -> ops.put(aspect, Ops.of(attachment, roles, aspect)));
    }
    boolean discarded =
        !ops.isEmpty() && ops.values().stream().allMatch(op -> op.load().discards());
    Layout initial = discarded ? Layout.UNDEFINED : Outside.layout(attachment, attachment.before());
    List<Touch> touches =
        LayerNeeds.layoutsForSecondaries(initial, touches(attachment, roles, ops));
    Layout last =
        attachment.exit().isEmpty() && !touches.isEmpty()
            ? touches.get(touches.size() - 1).layout()
            : Outside.layout(attachment, attachment.exit());
    int views = pass.subpasses().stream().mapToInt(Touch::views).reduce(0, (a, b) -> a | b);
    return new ImagePlan(attachment, ops, initial, last, usage(attachment, roles), touches, views);
  }

  /** The aspects that load operations write. */
  static Set<Aspect> loaded(Map<Aspect, Ops> ops) {
    return ops.entrySet().stream()
        .filter(entry -> entry.getValue().load().discards())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static Set<Aspect> cleared(Map<Aspect, Ops> ops) {
    return ops.entrySet().stream()
        .filter(entry -> entry.getValue().load() == Load.CLEAR)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static List<Touch> touches(
      Attachment attachment, List<Role> roles, Map<Aspect, Ops> ops) {
    // A descriptor holds one layout, so a texture keeps it for the whole pass.
    Layout uniform = null;
    if (roles.stream().anyMatch(Role::sampled)) {
      uniform =
          attachment.isColor()
              ? Layouts.reading(attachment)
              : Layouts.depth(attachment, roles, loaded(ops));
    }
    // Each view is loaded by the first subpass that has it, and stored by the last.
    int[] viewsAhead = new int[roles.size() + 1];
    for (int i = roles.size() - 1; i >= 0; i--) {
      viewsAhead[i] = viewsAhead[i + 1] | views(roles.get(i));
    }
    List<Role> seen = roles.stream().filter(LayerNeeds::sees).toList();
    int viewsSeen = 0;
    List<Touch> touches = new ArrayList<>();
    for (int i = 0; i < roles.size(); i++) {
      Role role = roles.get(i);
      boolean loads = (views(role) & ~viewsSeen) != 0;
      boolean stores = (views(role) & ~viewsAhead[i + 1]) != 0;
      viewsSeen |= views(role);
      boolean seemsFirst = !seen.isEmpty() && seen.get(0).equals(role);
      boolean seemsLast = !seen.isEmpty() && seen.get(seen.size() - 1).equals(role);
      Masks scope =
          Scopes.of(role)
              .and(loads || seemsFirst ? Scopes.load(attachment, ops.values()) : Masks.NONE)
              .and(stores || seemsLast ? Scopes.store(attachment) : Masks.NONE);
      Set<Aspect> loaded = loads ? loaded(ops) : seemsFirst ? cleared(ops) : Set.of();
      Layout layout = uniform != null ? uniform : layout(role, loaded);
      touches.add(new Touch(role, layout, scope, loads, stores));
    }
    return touches;
  }

  private static int views(Role role) {
    return role.attached() ? Touch.views(role.subpass()) : 0;
  }

  private static Layout layout(Role role, Set<Aspect> loaded) {
    Attachment attachment = role.attachment();
    if (role.feedback()) {
      return Layout.GENERAL;
    }
    if (role.color() || role.resolveTarget()) {
      return Layouts.drawing(attachment);
    }
    if (attachment.isColor()) {
      return Layouts.reading(attachment);
    }
    // An input that is loaded here and cleared is refused, unless it is only for some views.
    boolean clearsInput = role.input() && loaded.contains(attachment.mainAspect());
    return clearsInput ? Layout.GENERAL : Layouts.depth(attachment, List.of(role), loaded);
  }

  private static Set<Usage> usage(Attachment attachment, List<Role> roles) {
    Set<Usage> usage = EnumSet.noneOf(Usage.class);
    for (Role role : roles) {
      // Dynamic rendering attaches even what is only an input.
      if (role.attached()) {
        Outside.usage(attachment, Use.ATTACHMENT).ifPresent(usage::add);
      }
      if (role.input()) {
        usage.add(Usage.INPUT_ATTACHMENT);
      }
      if (role.sampled()) {
        usage.add(Usage.SAMPLED);
      }
    }
    Stream.concat(attachment.before().stream(), attachment.after().stream())
        .forEach(use -> Outside.usage(attachment, use).ifPresent(usage::add));
    if (attachment.exit().isEmpty() && !usage.isEmpty()) {
      usage.add(Usage.TRANSIENT_ATTACHMENT);
    } else if (!attachment.exit().isEmpty() && usage.isEmpty()) {
      Outside.usage(attachment, Use.ATTACHMENT).ifPresent(usage::add);
    }
    return usage;
  }
}
