package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedUse;
import dev.passwright.processor.plan.frame.Work;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rules that need all paths through a frame. */
final class PathRules {
  /** Each choice of images that a step may meet gets a descriptor set. */
  private static final int MOST_CHOICES = 256;

  private PathRules() {}

  static void check(FramePlan plan, Consumer<Finding> out) {
    for (Work work : plan.works()) {
      long choices = 1;
      for (PlannedUse use : work.uses()) {
        choices = Math.min(MOST_CHOICES + 1, choices * (1 + use.standIns().size()));
        if (use.readsNothing()) {
          out.accept(neverWritten(plan, work, use));
        }
      }
      if (choices > MOST_CHOICES) {
        out.accept(
            Tag.TOO_LARGE.at(
                Site.of(work.steps().get(0).type()),
                work.name()
                    + " samples so many images with orElse that it can meet more than "
                    + MOST_CHOICES
                    + " choices of them.",
                "That is the limit: split the step, or remove an orElse."));
      }
    }
    Stream.concat(Stream.of(plan), plan.singleSampled().stream())
        .flatMap(it -> it.works().stream())
        .flatMap(work -> work.uses().stream())
        .flatMap(PathRules::cannotFill)
        .distinct()
        .forEach(out);
    for (FrameImage image : plan.frame().images()) {
      if (plan.image(image).usage().isEmpty() && image.attachment().exit().isEmpty()) {
        out.accept(
            Tag.UNUSED_ATTACHMENT.at(
                image.attachment().site(),
                "No step uses " + image.name() + ".",
                "Use it, or remove it."));
      }
    }
  }

  /** A stand-in that is only sampled may have any format, but one that is copied may not. */
  private static Stream<Finding> cannotFill(PlannedUse use) {
    FrameImage image = use.part().image();
    return use.fill().stream()
        .flatMap(fill -> fill.sources().stream())
        .map(PlannedUse::part)
        .flatMap(
            source ->
                TransferRules.conversion(source, Part.whole(image), false)
                    .map(
                        fault ->
                            Tag.BAD_IMAGE.at(
                                use.site(),
                                source.name()
                                    + " has to be copied to "
                                    + image.name()
                                    + " where that was not written, but "
                                    + fault.problem()
                                    + ".",
                                "Give "
                                    + image.name()
                                    + " an orElse that a @Transfer could copy to it, or only sample it, one level and layer at a time."))
                    .stream());
  }

  private static Finding neverWritten(FramePlan plan, Work work, PlannedUse use) {
    FrameImage image = use.part().image();
    if (work.steps().isEmpty()) {
      return Tag.NEVER_WRITTEN.at(
          image.attachment().site("after"),
          image.name() + " is used after the frame, but no step writes it.",
          "Write it in a step, or remove after.");
    }
    boolean writtenSomewhere =
        plan.frame().steps().stream()
            .flatMap(step -> step.images().stream())
            .anyMatch(it -> it.writes() && it.part().overlaps(use.part()));
    if (use.part().side() != Part.Side.CURRENT) {
      return Tag.NEVER_WRITTEN.at(
          use.site(),
          use.site().type().simpleName()
              + " reads "
              + use.part().name()
              + ", but no step writes "
              + (use.part().mips() * use.part().layers() < image.mostMips() * image.layers()
                  ? "that part of "
                  : "")
              + image.name()
              + " for it.",
          "Write " + image.name() + " in this step or another.");
    }
    return Tag.NEVER_WRITTEN.at(
        use.site(),
        use.site().type().simpleName()
            + " reads "
            + use.part().name()
            + ", which no step before it writes.",
        writtenSomewhere
            ? "Move the step that writes it ahead. For what the last frame wrote, read a @Slice with previousFrame, or give "
                + image.name()
                + " kept = true."
            : "Write it in an earlier step. If it is an image of your own, give "
                + image.name()
                + " before = ....");
  }
}
