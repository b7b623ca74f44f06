package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.DependencyRules;
import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.ResolveRules;
import dev.passwright.processor.check.SubpassRules;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.ImageUse.Way;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rules on what one step names. */
final class StepRules {
  private static final int MOST_DESCRIPTORS = 256;

  private StepRules() {}

  static void check(DeclaredFrame frame, FrameStep step, Consumer<Finding> out) {
    if (step.descriptors().size() > MOST_DESCRIPTORS) {
      out.accept(
          Tag.TOO_LARGE.at(
              step.descriptors().get(MOST_DESCRIPTORS).site(),
              step.name() + " has " + step.descriptors().size() + " textures and storage images.",
              "The limit is "
                  + MOST_DESCRIPTORS
                  + ": split the step, or make them layers of one image."));
      return;
    }
    Overlap overlap = new Overlap(frame, step);
    step.images().forEach(use -> use(frame, step, use, out));
    Subpass subpass = step.subpass();
    if (subpass != null) {
      SubpassRules.check(subpass, out);
      subpass.resolves().forEach(resolve -> ResolveRules.check(subpass, resolve, out));
      subpass.dependencies().forEach(dependency -> DependencyRules.check(dependency, out));
      step.images(Way.ATTACHMENT).forEach(use -> attachment(step, subpass, use, out));
    }
    if (step.kind() == FrameStep.Kind.TRANSFER) {
      TransferRules.check(step, overlap, out);
      return;
    }
    for (int i = 0; i < step.images().size(); i++) {
      for (int j = 0; j < i; j++) {
        ImageUse one = step.images().get(j);
        ImageUse other = step.images().get(i);
        if (overlap.test(one.part(), other.part())) {
          together(step, one, other, out);
        }
      }
    }
  }

  private static void use(
      DeclaredFrame frame, FrameStep step, ImageUse use, Consumer<Finding> out) {
    Part part = use.part();
    String start = step.name() + " uses " + part.name();
    int depth = step.repeats().size();
    if (Stream.of(part.mip(), part.layer())
        .anyMatch(
            index ->
                depth == 0
                    ? index.turns()
                    : index.kind() == Index.Kind.OUTER_TURN && !isInOuterRepeat(frame, step))) {
      out.accept(
          depth == 0
              ? Tag.BAD_REPEAT.at(
                  use.site(),
                  start + ", which changes with the turn, but is not in a repeat.",
                  "Add @Repeat to " + step.name() + " or to a group around it.")
              : Tag.BAD_REPEAT.at(
                  use.site(),
                  start + ", which has OUTER_TURN, but is in one repeat only.",
                  "Use TURN, or add a second @Repeat around it."));
    } else if (depth == 0 && part.side() == Part.Side.PREVIOUS_TURN) {
      out.accept(
          Tag.BAD_REPEAT.at(
              use.site(),
              start + ", which has previousTurn, but is not in a repeat.",
              "Add @Repeat to "
                  + step.name()
                  + ", or name "
                  + part.image().name()
                  + " for what the last turn wrote."));
    }
    if (use.writes() && part.side() != Part.Side.CURRENT) {
      out.accept(
          Tag.BAD_SLICE.at(
              use.site(),
              step.name()
                  + " writes "
                  + part.name()
                  + ", which holds what came before and can only be read.",
              "Write " + part.image().name() + " instead."));
    }
    if (use.way() == Way.STORAGE && !part.attachment().isColor()) {
      out.accept(
          Tag.WRONG_KIND.at(
              use.site(),
              start + " as a storage image, but its format is not colour.",
              "Name it in sampled, or use a format such as R32_SFLOAT."));
    }
  }

  /** Whether the outermost repeat around a step holds another, around the step or beside it. */
  private static boolean isInOuterRepeat(DeclaredFrame frame, FrameStep step) {
    return frame.steps().stream()
        .map(FrameStep::repeats)
        .anyMatch(repeats -> repeats.size() > 1 && repeats.get(0).equals(step.repeats().get(0)));
  }

  private static void attachment(
      FrameStep step, Subpass subpass, ImageUse use, Consumer<Finding> out) {
    Part part = use.part();
    Part first = step.images().get(0).part();
    int views = Integer.SIZE - Integer.numberOfLeadingZeros(subpass.viewMask());
    String both = step.name() + " has the attachments " + first.name() + " (";
    if (part.image().volume()) {
      out.accept(
          Tag.WRONG_KIND.at(
              use.site(),
              step.name() + " has " + part.name() + " as an attachment, but that is 3D.",
              "Name it in writes, or give "
                  + part.image().name()
                  + " layers in place of its depth."));
    } else if (part.mips() > 1) {
      out.accept(
          Tag.BAD_SLICE.at(
              use.site(),
              step.name()
                  + " has "
                  + part.name()
                  + " as an attachment, but that has several mip levels.",
              "Name a @Slice(of = " + part.image().name() + ".class, mip = 0) instead."));
    } else if (first.differsInSize(part)) {
      out.accept(
          Tag.SIZE_MISMATCH.at(
              use.site(),
              both
                  + first.sizeInWords()
                  + ") and "
                  + part.name()
                  + " ("
                  + part.sizeInWords()
                  + "), whose sizes differ.",
              "Give them the same scale or size, or read one with sampled = ...."));
    } else if (views == 0 && first.layers() != part.layers()) {
      out.accept(
          Tag.SIZE_MISMATCH.at(
              use.site(),
              both
                  + "layers = "
                  + first.layers()
                  + ") and "
                  + part.name()
                  + " (layers = "
                  + part.layers()
                  + ").",
              "Give them as many layers, or name a @Slice of one layer."));
    } else if (part.layers() < views) {
      out.accept(
          Tag.SIZE_MISMATCH.at(
              use.site(),
              step.name()
                  + " draws "
                  + views
                  + " views, but "
                  + part.name()
                  + " has layers = "
                  + part.layers()
                  + ".",
              "Give it a layer for each view."));
    }
  }

  private static void together(
      FrameStep step, ImageUse one, ImageUse other, Consumer<Finding> out) {
    boolean same = one.part().equals(other.part());
    boolean textures = one.way() == Way.TEXTURE && other.way() == Way.TEXTURE;
    boolean storage = one.way() == Way.STORAGE && other.way() == Way.STORAGE;
    if ((textures && (!same || step.subpass() != null))
        || (storage && !same)
        || isSampledDepth(step, one, other)) {
      return;
    }
    String names =
        same
            ? one.part().name() + " twice"
            : one.part().name() + " and " + other.part().name() + ", which may be the same pixels";
    String problem =
        step.name() + " uses " + names + ": " + one.words() + ", and " + other.words() + ".";
    if (one.way() != other.way()
        && (one.writes() || other.writes())
        && (one.way() == Way.TEXTURE || other.way() == Way.TEXTURE)) {
      out.accept(Tag.SAMPLED_AND_WRITTEN.at(other.site(), problem, insteadOfSampling(one, same)));
    } else if (one.way() == Way.ATTACHMENT && other.way() == Way.TEXTURE && !same) {
      out.accept(
          Tag.DUPLICATE_USE.at(
              other.site(),
              problem,
              "Name "
                  + one.part().name()
                  + " in sampled too, or attach a copy of it that a @Transfer makes."));
    } else {
      out.accept(
          Tag.DUPLICATE_USE.at(
              other.site(),
              problem,
              "Use it in one way and under one name, or name slices that lie apart."));
    }
  }

  private static String insteadOfSampling(ImageUse written, boolean sameName) {
    if (!written.part().attachment().isColor()) {
      return "To test it and sample it, give depthAccess = AspectAccess.READ"
          + (sameName ? "" : " and write no stencil")
          + ". To write it too, sample another level or layer, or a copy that a @Transfer makes.";
    }
    return "Write another image or level. For what it held before, sample a @Slice with previousFrame or previousTurn; for the same pixel, use "
        + (written.way() == Way.ATTACHMENT ? "input." : "reads.");
  }

  /** What a subpass only tests or takes as input has a layout in which it can be sampled too. */
  private static boolean isSampledDepth(FrameStep step, ImageUse one, ImageUse other) {
    Subpass subpass = step.subpass();
    Attachment attachment = one.part().attachment();
    return subpass != null
        && one.way() == Way.ATTACHMENT
        && other.way() == Way.TEXTURE
        && (one.part().equals(other.part()) || one.part().equals(step.attachedAs(other.part())))
        && one.load() == Load.AUTO
        && Stream.of(attachment.mainAspect(), one.part().sampledAspect())
            .noneMatch(new Role(subpass, attachment)::writes);
  }
}
