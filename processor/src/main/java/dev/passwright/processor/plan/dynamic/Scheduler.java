package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.Crossing;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Takes the images through the rendering scopes, and turns each wait into a barrier. */
public final class Scheduler {
  private final List<ImagePlan> images;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Attachment, ResourceState<Party>> states = new HashMap<>();

  private Scheduler(List<ImagePlan> images) {
    this.images = images;
  }

  /** The pass in these scopes, or why it cannot run with or without local read. */
  public static Schedule schedule(
      PassModel pass, List<ImagePlan> images, List<RenderingScope> scopes, boolean localRead) {
    Optional<String> refusal = DynamicLimits.refusal(pass, images, localRead);
    if (refusal.isPresent()) {
      return Schedule.refused(refusal.get());
    }
    Scheduler scheduler = new Scheduler(images);
    scopes.forEach(scheduler::render);
    images.forEach(scheduler::leave);
    scheduler.addDeclared(pass.subpasses(), it -> it.to() == DeclaredDependency.EXTERNAL);
    return Schedule.of(scheduler.steps, scopes, images);
  }

  private void render(RenderingScope scope) {
    addDeclared(scope.subpasses(), it -> scope.holds(it.to()) && !scope.holds(it.from()));
    Map<Attachment, Step.Target> targets = new HashMap<>();
    for (ImagePlan image : images) {
      Optional<ScopeUse> use = ScopeUse.of(image, scope);
      if (use.isPresent()) {
        access(image, use.get().access());
        targets.put(image.attachment(), use.get().target());
      }
    }
    steps.add(
        new Step.Begin(
            scope.colors().stream().map(slot -> slot.map(targets::get)).toList(),
            scope.depth().map(targets::get)));
    steps.addAll(DrawOrder.steps(scope));
    steps.add(new Step.End());
  }

  private void access(ImagePlan image, ResourceAccess<Party> access) {
    Attachment attachment = image.attachment();
    ResourceState<Party> state = states.getOrDefault(attachment, image.arrival(access.layout()));
    Answer<Party> answer = state.access(access);
    if (answer.needsBarrier()) {
      steps.add(Step.ImageBarrier.of(attachment, state, access, answer));
    }
    states.put(attachment, answer.next());
  }

  private void leave(ImagePlan image) {
    ResourceState<Party> state = states.get(image.attachment());
    if (state == null || image.exit() == Crossing.NONE) {
      return;
    }
    ResourceAccess<Party> next = image.later();
    if (image.exit() == Crossing.BARRIER) {
      // The barrier behind the pass does the waiting. It is the same for both back ends, so this
      // one only has to reach the layout in which a render pass object would end.
      next =
          new ResourceAccess<>(
              next.who(), image.innerFinalLayout(), next.masks().plus(image.allMasks()));
    }
    Answer<Party> answer = state.exclusive(next);
    if (image.exit() == Crossing.BACK_END || answer.changesLayout()) {
      steps.add(Step.ImageBarrier.of(image.attachment(), state, next, answer));
    }
  }

  private void addDeclared(List<Subpass> subpasses, Predicate<DeclaredDependency> here) {
    subpasses.stream()
        .flatMap(subpass -> subpass.dependencies().stream())
        .filter(here)
        .forEach(it -> steps.add(Step.MemoryBarrier.declared(it, false, false)));
  }
}
