package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import java.util.List;
import java.util.function.Consumer;

/** Rules on how one declaration refers to an image: a slice, or an {@code orElse}. */
final class SliceRules {
  private static final int MOST_STAND_INS = 64;

  private SliceRules() {}

  static void check(DeclaredFrame frame, Part part, Consumer<Finding> out) {
    FrameImage image = part.image();
    range(part, "mip", part.mip(), image.mostMips(), "mips", out);
    range(part, "layer", part.layer(), image.layers(), "layers", out);
    if (part.stencil() && (part.compare() || !image.attachment().has(Aspect.STENCIL))) {
      out.accept(
          Tag.BAD_SLICE.at(
              part.attachment().site("stencil"),
              part.name()
                  + " shows stencil, but "
                  + (part.compare()
                      ? "only depth can be compared."
                      : "not each format of " + image.name() + " has that."),
              part.compare()
                  ? "Remove stencil or compare."
                  : "Use formats with stencil, or remove stencil = true."));
    } else if (part.compare()
        && (!image.attachment().has(Aspect.DEPTH) || image.attachment().multisampled())) {
      out.accept(
          Tag.BAD_SLICE.at(
              part.attachment().site("compare"),
              part.name()
                  + " compares, but "
                  + image.name()
                  + " is not a depth image of one sample.",
              "Remove compare."));
    }
    if (part.side() == Part.Side.CURRENT) {
      return;
    }
    String member = part.side() == Part.Side.PREVIOUS_FRAME ? "previousFrame" : "previousTurn";
    Site site = part.attachment().site(member);
    String start =
        part.name()
            + " has "
            + member
            + ", which needs two images that are swapped, but "
            + image.name();
    if (image.given()) {
      out.accept(
          Tag.BAD_SLICE.at(
              site,
              start + " is a single image of the user's.",
              "Copy it with a @Transfer to an image of the frame, and slice that."));
    } else if (frame.previous(image).orElseThrow() != part.side()) {
      out.accept(
          Tag.BAD_SLICE.at(
              site,
              start + " is swapped for another slice already.",
              "Use one image for previousFrame and another for previousTurn."));
    } else if (image.kept() && part.side() == Part.Side.PREVIOUS_FRAME) {
      out.accept(
          Tag.BAD_SLICE.at(
              site,
              start + " is kept in one.",
              "Remove kept: previousFrame keeps the contents itself."));
    }
  }

  /** A chain that does not end, or ends too late, is one mistake however many images it has. */
  static void checkOrElse(DeclaredFrame frame, Consumer<Finding> out) {
    for (FrameImage image : frame.images()) {
      List<Part> chain = frame.standIns(image);
      Site site = image.attachment().site("orElse");
      if (chain.stream().anyMatch(part -> part.image().equals(image))) {
        out.accept(
            Tag.CYCLE.at(
                site,
                image.name()
                    + " has orElse = "
                    + chain.get(0).name()
                    + ", but that leads back to "
                    + image.name()
                    + ".",
                "Remove one orElse. To keep what the last frame wrote, use kept = true."));
        return;
      } else if (chain.size() > MOST_STAND_INS) {
        out.accept(
            Tag.TOO_LARGE.at(
                site,
                image.name() + " starts a chain of " + chain.size() + " images with orElse.",
                "The limit is "
                    + MOST_STAND_INS
                    + ": let some steps work in place, or skip them as a group."));
        return;
      } else if (!chain.isEmpty()) {
        standIn(image, chain.get(0), out);
      }
    }
  }

  private static void standIn(FrameImage image, Part standIn, Consumer<Finding> out) {
    Site site = image.attachment().site("orElse");

    String start = image.name() + " has orElse = " + standIn.name() + ", but ";
    if (standIn.mip().turns()
        || standIn.layer().turns()
        || standIn.side() == Part.Side.PREVIOUS_TURN) {
      out.accept(
          Tag.BAD_IMAGE.at(
              site,
              start + "that slice is another in each turn.",
              "Name an image, or a slice with fixed numbers."));
    } else if (standIn.attachment().samples() != image.attachment().samples()) {
      out.accept(
          Tag.BAD_IMAGE.at(
              site, start + "their samples differ.", "Name an image with the same samples."));
    } else if (standIn.attachment().formats().get(0).numeric()
        != image.attachment().formats().get(0).numeric()) {
      out.accept(
          Tag.BAD_IMAGE.at(
              site,
              start + "shaders read them as different kinds of number.",
              "Give both floats, or both integers of one sign."));
    } else {
      TransferRules.shape(standIn, Part.whole(image))
          .ifPresent(
              fault ->
                  out.accept(
                      Tag.BAD_IMAGE.at(
                          site,
                          start + fault.problem() + ".",
                          "Name an image or slice of the same shape, or remove orElse.")));
    }
  }

  private static void range(
      Part part, String member, Index index, int count, String plural, Consumer<Finding> out) {
    if (index.kind() == Index.Kind.FIXED && (index.offset() < 0 || index.offset() >= count)) {
      out.accept(
          Tag.BAD_SLICE.at(
              part.attachment().site(member),
              part.name()
                  + " has "
                  + member
                  + " = "
                  + index.text()
                  + ", but "
                  + part.image().name()
                  + " has "
                  + plural
                  + " = "
                  + count
                  + ".",
              "They are counted from 0 to "
                  + (count - 1)
                  + ". Name one of those, or give "
                  + part.image().name()
                  + " more "
                  + plural
                  + "."));
    }
  }
}
