package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Use;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Derives the plan of a pass that has no errors. */
public final class Planner {
  private Planner() {}

  /** The plan, with its form for a run-time sample count of 1. */
  public static PassPlan plan(PassModel pass) {
    Optional<String> refusal = SingleSample.refusal(pass);
    Optional<PassPlan> single =
        refusal.isPresent()
            ? Optional.empty()
            : SingleSample.of(pass)
                .map(
                    form -> plan(form.pass(), form.replaced(), Optional.empty(), Optional.empty()));
    return plan(pass, Map.of(), single, refusal);
  }

  private static PassPlan plan(
      PassModel pass,
      Map<Attachment, Attachment> replaced,
      Optional<PassPlan> single,
      Optional<String> refusal) {
    Map<Attachment, ImagePlan> images = new LinkedHashMap<>();
    pass.attachments().forEach(attachment -> images.put(attachment, Images.plan(pass, attachment)));
    List<ImagePlan> all = List.copyOf(images.values());
    Schedule plain = Scheduler.schedule(pass, images, false);
    Schedule localRead = Scheduler.schedule(pass, images, true);
    List<Step.ImageBarrier> after = OuterBarriers.after(all);
    List<Dependency> dependencies = Dependencies.derive(pass, all, after);
    return new PassPlan(
        pass,
        images,
        dependencies,
        LateStore.derive(all, dependencies, after),
        Preserves.derive(pass, all, dependencies),
        all.stream().flatMap(image -> OuterBarriers.before(image).stream()).toList(),
        after,
        waitStages(pass, all),
        plain,
        Optional.of(localRead).filter(schedule -> isBetter(schedule, plain)),
        replaced,
        single,
        refusal);
  }

  /** Local read is only asked of a device where it runs the pass at all, or in fewer scopes. */
  private static boolean isBetter(Schedule localRead, Schedule plain) {
    return plain.refusal().isPresent()
        ? !localRead.equals(plain)
        : localRead.refusal().isEmpty() && scopes(localRead) < scopes(plain);
  }

  private static long scopes(Schedule schedule) {
    return schedule.steps().stream().filter(Step.Begin.class::isInstance).count();
  }

  /** The stages at which the pass first touches what an earlier submission may have made. */
  private static Set<Stage> waitStages(PassModel pass, List<ImagePlan> images) {
    Masks wait = Masks.NONE;
    for (ImagePlan image : images) {
      if (image.given()) {
        // The first side too, as that is what orders the layout transition behind the semaphore.
        wait =
            wait.and(
                image.touches().isEmpty()
                    ? Outside.scope(image.attachment(), image.attachment().before())
                    : image.earlier().and(image.first().scope()));
      }
    }
    for (Attachment texture : pass.textures()) {
      Set<Use> uses = EnumSet.of(Use.SAMPLED, Use.SAMPLED_VERTEX);
      uses.retainAll(texture.after());
      wait = wait.and(Outside.scope(texture, uses));
    }
    for (DeclaredDependency dependency : pass.declaredDependencies()) {
      if (dependency.from() == Dependency.EXTERNAL) {
        wait = wait.and(dependency.dst());
      }
    }
    return wait.stages().isEmpty() ? Scopes.COLOR.stages() : wait.stages();
  }
}
