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

  /** Those ahead of the pass. Each serves all that the pass does, or else the later uses. */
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

  /** Those behind the pass. */
  public static List<Step.ImageBarrier> after(List<ImagePlan> images) {
    return images.stream()
        .filter(it -> it.exit() == Crossing.BARRIER && !staysATexture(it))
        .map(it -> barrier(it, whole(it, it.last(), unawaited(it)), it.later()))
        .toList();
  }

  /** The whole pass as one access, with the layout and the story of one touch. */
  private static ResourceAccess<Party> whole(ImagePlan image, Touch touch, Masks more) {
    return new ResourceAccess<>(Party.of(touch.role()), touch.layout(), image.allMasks().and(more));
  }

  /** A view that the pass does not touch is still as the earlier uses left it. */
  private static Masks unawaited(ImagePlan image) {
    return image.entry() == Crossing.BACK_END ? image.earlier().masks() : Masks.NONE;
  }

  /** Whether the barrier ahead of the pass has already served the later uses. */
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
