package dev.passwright.processor.plan.frame;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.PassPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that is derived for a frame.
 *
 * @param works what runs between two barriers, in order; the last one ends the frame
 * @param waitStages the stages at which a presented image can first be touched
 * @param replaced in the form for one sample, the images that their resolve targets stand for
 */
public record FramePlan(
    DeclaredFrame frame,
    List<Work> works,
    Map<Work, PassPlan> passes,
    Map<FrameImage, PlannedImage> images,
    Set<Stage> waitStages,
    Map<FrameImage, Replacement> replaced,
    Optional<FramePlan> singleSampled,
    Optional<String> singleSampleRefusal) {
  /** The resolve target that is drawn to in place of an image, and the step that would resolve. */
  public record Replacement(Part target, TypeRef resolver) {}

  /** The work that holds a step. */
  public Work workOf(TypeRef step) {
    return works.stream()
        .filter(work -> work.steps().stream().anyMatch(it -> it.type().equals(step)))
        .findFirst()
        .orElseThrow();
  }

  /** What is derived for an image. */
  public PlannedImage image(FrameImage image) {
    return requireNonNull(images.get(image));
  }

  /** The render pass of a work whose steps are subpasses. */
  public Optional<PassPlan> pass(Work work) {
    return Optional.ofNullable(passes.get(work));
  }
}
