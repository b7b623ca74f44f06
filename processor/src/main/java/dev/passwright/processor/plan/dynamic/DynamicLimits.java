package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;

/** The shapes of pass that dynamic rendering cannot run. */
final class DynamicLimits {
  private DynamicLimits() {}

  /** Why the pass cannot run, with or without local read. */
  static Optional<String> refusal(PassModel pass, Collection<ImagePlan> images, boolean localRead) {
    Stream<Optional<String>> always =
        Stream.concat(
            images.stream().map(DynamicLimits::image),
            pass.subpasses().stream().map(DynamicLimits::subpass));
    Stream<Optional<String>> plain =
        localRead ? Stream.empty() : pass.subpasses().stream().map(DynamicLimits::needsLocalRead);
    return Stream.concat(always, plain).flatMap(Optional::stream).findFirst();
  }

  private static Optional<String> image(ImagePlan image) {
    Attachment attachment = image.attachment();
    if (!image.sameViews()) {
      return Optional.of(
          attachment.name()
              + " is used with different view masks, and a scope loads and stores all of its views at once");
    }
    if (image.sampled() && image.touches().stream().anyMatch(touch -> touch.role().input())) {
      return Optional.of(
          attachment.name()
              + " is both input and texture, and the layout for local read does not serve textures");
    }
    if (!image.cleared().isEmpty() && image.first().role().resolveTarget()) {
      return Optional.of(
          "an aspect of "
              + attachment.name()
              + " is cleared and not resolved, and a resolve target has no load operation");
    }
    return Optional.empty();
  }

  private static Optional<String> subpass(Subpass subpass) {
    Attachment depth = subpass.depth();
    int samples = RenderingScope.samples(subpass);
    for (Slot slot : subpass.inputs()) {
      Attachment input = slot.attachment();
      if (input.samples() != samples) {
        return Optional.of(
            subpass.name()
                + " reads "
                + input.name()
                + " at another sample count than it draws, and a scope has one");
      }
      if (!input.isColor()) {
        if (depth != null && !depth.equals(input)) {
          return Optional.of(
              subpass.name()
                  + " uses both "
                  + depth.name()
                  + " and "
                  + input.name()
                  + ", and a scope has one depth image");
        }
        depth = input;
      }
    }
    for (DeclaredDependency dependency : subpass.dependencies()) {
      if (dependency.from() == dependency.to() && !RenderingScope.fitsInScope(dependency)) {
        return Optional.of(
            subpass.name()
                + " depends on itself outside the fragment stages, which no barrier in a scope may do");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> needsLocalRead(Subpass subpass) {
    if (!subpass.inputs().isEmpty()) {
      return Optional.of(subpass.name() + " reads input attachments");
    }
    return subpass.dependencies().stream().anyMatch(d -> d.from() == d.to())
        ? Optional.of(subpass.name() + " has barriers between its draws")
        : Optional.empty();
  }
}
