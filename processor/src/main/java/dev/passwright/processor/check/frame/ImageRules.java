package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.FormatRules;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.frame.FrameImage;
import java.util.Optional;
import java.util.function.Consumer;

/** Rules on what an image says about itself. */
final class ImageRules {
  /** Each level and layer is tracked on its own. */
  private static final int MOST_SUBRESOURCES = 4096;

  private ImageRules() {}

  static void check(FrameImage image, Consumer<Finding> out) {
    FormatRules.check(image.attachment(), out);
    fault(image).ifPresent(out);
  }

  private static Optional<Finding> fault(FrameImage image) {
    boolean multisampled = image.attachment().multisampled();
    if (!(image.scale() > 0 && image.scale() <= 64)) {
      return bad(
          image,
          "scale",
          "has scale = " + image.scale(),
          "Give a scale above 0 and up to 64, such as 0.5 for half the width and height.");
    }
    if (!image.size().isEmpty()
        && !image.runtimeSize()
        && !(image.fixedSize() && image.size().stream().allMatch(side -> side > 0))) {
      return bad(
          image,
          "size",
          "has the size " + image.size(),
          "Give width and height, as in size = {1024, 1024}, with a depth for a 3D image; or RUNTIME_SIZE alone.");
    }
    if (image.volume()
        && (image.layers() != 1
            || image.array()
            || multisampled
            || image.presented()
            || !image.attachment().isColor())) {
      return bad(
          image,
          "size",
          "is 3D, so it needs a colour format and one sample, has no layers, and cannot be presented",
          "Give it a width and a height alone, and layers for its depth.");
    }
    if (image.mips() != FrameImage.ALL_MIPS
        && (image.mips() < 1 || image.mips() > image.possibleMips())) {
      return bad(
          image,
          "mips",
          "cannot have " + image.mips() + " mip levels",
          "Give from 1 to " + image.possibleMips() + ", or ALL_MIPS.");
    }
    if (image.layers() < 1 || (image.cube() && image.layers() % 6 != 0)) {
      return bad(
          image,
          "layers",
          "cannot have " + image.layers() + " layers",
          image.cube()
              ? "A cube has 6, and an array of cubes a multiple of 6."
              : "Give at least 1.");
    }
    if ((long) image.layers() * image.mostMips() > MOST_SUBRESOURCES) {
      return Optional.of(
          Tag.TOO_LARGE.at(
              image.attachment().site("layers"),
              image.name()
                  + " has "
                  + image.layers()
                  + " layers of "
                  + image.mostMips()
                  + " levels.",
              "The limit for their product is " + MOST_SUBRESOURCES + ": use fewer."));
    }
    if (image.cube()
        && !image.runtimeSize()
        && !(image.fixedSize() && image.size().get(0).equals(image.size().get(1)))) {
      return bad(
          image,
          "cube",
          "is a cube, but need not be square",
          "Give it a size such as {512, 512}, or RUNTIME_SIZE.");
    }
    if (multisampled && (image.mips() != 1 || image.cube())) {
      return bad(
          image,
          "samples",
          "is multisampled, so it can have no mip levels and be no cube",
          "Resolve it into an image that has them.");
    }
    if (image.presented() && (image.kept() || image.mips() != 1)) {
      return bad(
          image,
          image.kept() ? "kept" : "mips",
          "is presented, and a swapchain's images have one level and do not keep their contents",
          "Draw to an image of your own, and add a @Transfer to " + image.name() + ".");
    }
    return Optional.empty();
  }

  private static Optional<Finding> bad(
      FrameImage image, String member, String problem, String fix) {
    return Optional.of(
        Tag.BAD_IMAGE.at(image.attachment().site(member), image.name() + " " + problem + ".", fix));
  }
}
