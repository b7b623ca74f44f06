package dev.passwright.processor.plan.workaround;

import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.backends.BackEnds;
import dev.passwright.processor.plan.dynamic.Scheduler;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.List;

/**
 * The last step of planning: what the Khronos validation layer asks for beyond the specification.
 * Users judge a pass by that layer, so a false hazard would cost them as much as a real one.
 */
public final class ValidationWorkarounds {
  private ValidationWorkarounds() {}

  /** A plan that does all that {@code valid} does, and of which the layer reports nothing. */
  public static BackEnds apply(PassModel pass, BackEnds valid) {
    List<ImagePlan> images =
        valid.images().stream().map(it -> MisjudgedImages.adapt(pass, it)).toList();
    BackEnds plan = images.equals(valid.images()) ? valid : BackEnds.translate(pass, images);
    return new BackEnds(
        images,
        MisjudgedTransitions.cover(pass, images, plan.renderPass()),
        plan.plain(),
        InputSlots.scopesIfMisjudged(pass)
            .map(scopes -> Scheduler.schedule(pass, images, scopes, true))
            .orElse(plan.localRead()));
  }
}
