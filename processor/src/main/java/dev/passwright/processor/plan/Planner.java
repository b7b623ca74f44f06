package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.backends.BackEnds;
import dev.passwright.processor.plan.backends.OuterBarriers;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Images;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.workaround.ValidationWorkarounds;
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
    return plan(pass, false);
  }

  /**
   * The plan of a pass that a frame surrounds with its own barriers. Ahead of the pass the frame
   * brings each image into the layout of its first use, for {@link ImagePlan#allMasks}; behind it,
   * the image is in the layout of its last use, and was last accessed by those masks.
   */
  public static PassPlan planInFrame(PassModel pass) {
    return plan(pass, true);
  }

  private static PassPlan plan(PassModel pass, boolean inFrame) {
    Optional<String> refusal = SingleSample.refusal(pass);
    Optional<PassPlan> single =
        (refusal.isPresent() ? Optional.<SingleSample>empty() : SingleSample.of(pass))
            .map(
                it ->
                    plan(
                        it.pass(),
                        inFrame,
                        it.replaced(),
                        it.copies(),
                        Optional.empty(),
                        Optional.empty()));
    return plan(pass, inFrame, Map.of(), List.of(), single, refusal);
  }

  private static PassPlan plan(
      PassModel pass,
      boolean inFrame,
      Map<Attachment, Attachment> replaced,
      List<SampleCopy> copies,
      Optional<PassPlan> single,
      Optional<String> refusal) {
    List<ImagePlan> images =
        pass.attachments().stream().map(it -> Images.plan(pass, it, inFrame)).toList();
    BackEnds bySpec = BackEnds.translate(pass, images);
    BackEnds forLayer = ValidationWorkarounds.apply(pass, bySpec);

    Map<Attachment, ImagePlan> byAttachment = new LinkedHashMap<>();
    forLayer.images().forEach(image -> byAttachment.put(image.attachment(), image));
    return new PassPlan(
        pass,
        byAttachment,
        forLayer.renderPass().dependencies(),
        forLayer.renderPass().lateStores(),
        forLayer.renderPass().preserves(),
        OuterBarriers.before(forLayer.images()),
        OuterBarriers.after(forLayer.images()),
        waitStages(pass, images),
        forLayer.plain(),
        Optional.of(forLayer.localRead()).filter(schedule -> isBetter(schedule, forLayer.plain())),
        replaced,
        copies,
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
        // The layout transition follows the semaphore only if the source stages of the dependency
        // into the pass are among those at which the semaphore is awaited.
        wait =
            wait.plus(
                image.touches().isEmpty()
                    ? OuterUses.masks(image.attachment(), image.attachment().before())
                    : image.earlier().masks().plus(image.first().masks()));
      }
    }
    for (Attachment texture : pass.textures()) {
      Set<Use> uses = EnumSet.of(Use.SAMPLED, Use.SAMPLED_VERTEX);
      uses.retainAll(texture.after());
      wait = wait.plus(OuterUses.masks(texture, uses));
    }
    for (DeclaredDependency dependency : pass.declaredDependencies()) {
      if (dependency.from() == Dependency.EXTERNAL) {
        wait = wait.plus(dependency.dst());
      }
    }
    return wait.stages().isEmpty() ? AttachmentMasks.COLOR.stages() : wait.stages();
  }
}
