package dev.passwright.processor.plan.backends;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.Crossing;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.List;

/** The barriers round a pass, for each image that crosses its edge by {@link Crossing#BARRIER}. */
public final class OuterBarriers {
  private OuterBarriers() {}

  /**
   * The barriers ahead of the pass. That of an image which no subpass uses leads to {@code after}.
   */
  public static List<Step.ImageBarrier> before(List<ImagePlan> images) {
    return images.stream()
        .filter(it -> it.entry() == Crossing.BARRIER)
        .map(
            it ->
                barrier(
                    it,
                    it.earlier(),
                    it.touches().isEmpty() ? it.later() : whole(it, it.first(), Masks.NONE)))
        .toList();
  }

  /** The barriers behind the pass. */
  public static List<Step.ImageBarrier> after(List<ImagePlan> images) {
    return images.stream()
        .filter(it -> it.exit() == Crossing.BARRIER && !staysATexture(it))
        .map(it -> barrier(it, whole(it, it.last(), earlierUses(it)), it.later()))
        .toList();
  }

  /** All accesses of the pass as one, in the layout of its first or last touch. */
  private static ResourceAccess<Party> whole(ImagePlan image, Touch touch, Masks more) {
    return new ResourceAccess<>(
        Party.of(touch.role()), touch.layout(), image.allMasks().plus(more));
  }

  /**
   * The uses before the pass, unless a barrier has waited for them. An external dependency does not
   * order them for the views that no subpass touches.
   */
  private static Masks earlierUses(ImagePlan image) {
    return image.entry() == Crossing.BACK_END ? image.earlier().masks() : Masks.NONE;
  }

  /**
   * Whether the image is only sampled, in the pass and after it, so that one barrier serves both.
   */
  private static boolean staysATexture(ImagePlan image) {
    return !image.attached()
        && image.last().layout() == image.finalLayout()
        && image.allMasks().equals(image.later().masks());
  }

  private static Step.ImageBarrier barrier(
      ImagePlan image, ResourceAccess<Party> from, ResourceAccess<Party> to) {
    ResourceState<Party> state = ResourceState.after(from);
    return Step.ImageBarrier.of(image.attachment(), state, to, state.exclusive(to));
  }
}
