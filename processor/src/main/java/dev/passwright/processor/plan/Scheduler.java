package dev.passwright.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plans a pass as rendering scopes, from the same roles as its dependencies. */
final class Scheduler {
  private final PassModel pass;
  private final Map<Attachment, ImagePlan> images;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Attachment, Held> held = new LinkedHashMap<>();
  private final List<String> costs = new ArrayList<>();

  /** How a scope has an image: in which layout, with which accesses, and its last role there. */
  private record Held(Layout layout, Masks scope, Role role) {}

  private Scheduler(PassModel pass, Map<Attachment, ImagePlan> images) {
    this.pass = pass;
    this.images = images;
  }

  static Schedule schedule(PassModel pass, Map<Attachment, ImagePlan> images, boolean localRead) {
    Optional<String> refusal = DynamicLimits.refusal(pass, images.values(), localRead);
    if (refusal.isPresent()) {
      return new Schedule(refusal, Optional.empty(), List.of());
    }
    Scheduler scheduler = new Scheduler(pass, images);
    Grouping.of(pass, localRead).forEach(scheduler::scope);
    scheduler.leave();
    return new Schedule(Optional.empty(), scheduler.costs.stream().findFirst(), scheduler.steps);
  }

  private void scope(Grouping group) {
    for (Subpass subpass : group.subpasses) {
      subpass.dependencies().stream()
          .filter(d -> d.to() == subpass.index() && !group.holds(d.from()))
          .forEach(d -> steps.add(declared(d)));
    }
    Map<Attachment, Step.Target> targets = new HashMap<>();
    for (ImagePlan image : images.values()) {
      List<Role> roles =
          image.touches().stream().filter(t -> group.holds(t.index())).map(Touch::role).toList();
      if (!roles.isEmpty()) {
        targets.put(image.attachment(), enter(image, group, roles));
      }
    }
    steps.add(
        new Step.Begin(
            group.colors.stream().map(slot -> slot.map(targets::get)).toList(),
            Optional.ofNullable(group.depth).map(targets::get)));
    steps.addAll(InScope.steps(group));
    steps.add(new Step.End());
    if (group.first().secondary() && !group.first().inputs().isEmpty()) {
      costs.add(
          group.first().name()
              + " reads inputs from secondary buffers, which get a scope of their own");
    }
  }

  /** Adds the barrier that brings an image into a scope, and says how the scope attaches it. */
  private Step.Target enter(ImagePlan image, Grouping group, List<Role> roles) {
    Attachment attachment = image.attachment();
    Map<Aspect, Ops> ops = ops(image, group, roles);
    Layout layout = layout(image, roles, ops);
    Masks scope = roles.stream().map(Scopes::of).reduce(Masks.NONE, Masks::and);
    if (roles.stream().anyMatch(role -> role.attached() && !role.resolveTarget())) {
      scope = scope.and(Scopes.load(attachment, ops.values())).and(Scopes.store(attachment));
    }
    Held before = held.put(attachment, new Held(layout, scope, roles.get(roles.size() - 1)));
    String here = ", " + Touch.phrase(roles.get(0));
    String name = attachment.name() + ": ";
    if (before != null) {
      if (before.scope().writes() || scope.writes()) {
        steps.add(
            new Step.ImageBarrier(
                attachment,
                before.scope().asSource(),
                scope,
                before.layout(),
                layout,
                name + Touch.phrase(before.role()) + here));
      }
      if (roles.stream().anyMatch(Role::attached) && before.role().attached()) {
        costs.add(
            attachment.name()
                + " goes through memory between "
                + before.role().subpass().name()
                + " and "
                + roles.get(0).subpass().name());
      }
    } else if (image.first().role().attached()) {
      steps.add(
          new Step.ImageBarrier(
              attachment,
              earlier(image),
              scope,
              image.initialLayout(),
              layout,
              name + Outside.earlier(attachment) + here));
    } else if (scope.writes()) {
      // The barrier ahead of the pass made it ready for sampling alone.
      steps.add(
          new Step.ImageBarrier(
              attachment,
              Scopes.TEXTURE.asSource(),
              scope,
              layout,
              layout,
              name + Outside.earlier(attachment) + here));
    }
    Aspect main = attachment.isColor() ? Aspect.COLOR : Aspect.DEPTH;
    return new Step.Target(
        attachment,
        layout,
        ops.getOrDefault(main, Ops.ABSENT),
        ops.getOrDefault(Aspect.STENCIL, Ops.ABSENT),
        roles.stream()
            .flatMap(role -> role.subpass().resolveFrom(attachment).stream())
            .findFirst());
  }

  /** In the frame before, the last scope may have done more to the image than the last subpass. */
  private static Masks earlier(ImagePlan image) {
    Masks own = image.touches().stream().map(Touch::scope).reduce(Masks.NONE, Masks::and);
    return image.attachment().exit().isEmpty() ? own.asSource() : image.earlier();
  }

  /** The pass's own operations at its ends; between scopes, whatever keeps the contents. */
  private static Map<Aspect, Ops> ops(ImagePlan image, Grouping group, List<Role> roles) {
    boolean loads = image.touches().stream().anyMatch(t -> t.loads() && group.holds(t.index()));
    boolean stores = image.touches().stream().anyMatch(t -> t.stores() && group.holds(t.index()));

    Map<Aspect, Ops> ops = new EnumMap<>(Aspect.class);
    image
        .ops()
        .forEach(
            (aspect, own) -> {
              Load load = loads ? own.load() : Load.LOAD;
              boolean changed =
                  load.discards() || roles.stream().anyMatch(role -> role.writes(aspect));
              Store keep = changed ? Store.STORE : Store.NONE;
              // Nothing orders a store behind texture reads, and NONE serves whatever was asked
              // for.
              boolean ends =
                  stores && !(image.sampled() && aspect == image.attachment().mainAspect());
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
        : Layouts.depth(attachment, roles, Images.loaded(ops));
  }

  private void leave() {
    held.forEach(
        (attachment, last) -> {
          ImagePlan image = requireNonNull(images.get(attachment));
          if (image.handsOn()) {
            steps.add(
                new Step.ImageBarrier(
                    attachment,
                    last.scope().asSource(),
                    image.later(),
                    last.layout(),
                    image.finalLayout(),
                    attachment.name()
                        + ": "
                        + Touch.phrase(last.role())
                        + ", "
                        + Outside.later(attachment)));
          }
        });
    pass.declaredDependencies().stream()
        .filter(d -> d.to() == Dependency.EXTERNAL)
        .forEach(d -> steps.add(declared(d)));
  }

  private static Step declared(DeclaredDependency dependency) {
    return new Step.MemoryBarrier(
        dependency.src(),
        dependency.dst(),
        false,
        false,
        "Declared on " + dependency.site().type().simpleName());
  }
}
