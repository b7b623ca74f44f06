package dev.passwright.processor.check.frame;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.Part;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Which images Vulkan can copy, blit or resolve into which. */
final class TransferRules {
  /** Why a transfer cannot be done, as the end of a sentence, and what to do instead. */
  record Fault(String problem, String fix) {}

  private static final String USE_A_SHADER = "Convert it in a @Subpass or @Compute step instead.";

  private TransferRules() {}

  static void check(FrameStep step, Overlap overlap, Consumer<Finding> out) {
    if (step.images().size() == 2) {
      Part from = step.images().get(0).part();
      ImageUse to = step.images().get(1);
      String start =
          step.name() + " cannot transfer " + from.name() + " to " + to.part().name() + ": ";
      Optional<Fault> fault =
          overlap.test(from, to.part())
              ? fault(
                  "they may be the same pixels",
                  "Name slices that lie apart, such as mip = TURN - 1 and mip = TURN.")
              : fault(from, to.part(), step.crop());
      fault.ifPresent(
          it -> out.accept(Tag.BAD_TRANSFER.at(to.site(), start + it.problem() + ".", it.fix())));
    } else if (step.crop()) {
      out.accept(
          Tag.BAD_TRANSFER.at(
              Site.of(step.type(), "crop"),
              step.name() + " crops, but is not between two images.",
              "Remove crop."));
    } else if (!step.images().isEmpty() && !step.buffers().isEmpty()) {
      ImageUse use = step.images().get(0);
      if (use.part().attachment().multisampled()) {
        out.accept(
            Tag.BAD_TRANSFER.at(
                use.site(),
                step.name()
                    + " copies between a buffer and "
                    + use.part().name()
                    + ", which is multisampled.",
                "Use an image of one sample."));
      }
    }
  }

  private static Optional<Fault> fault(Part from, Part to, boolean crop) {
    if (from.mips() < to.mips()) {
      return fault(
          to.name() + " has more mip levels than " + from.name(),
          "Name a @Slice of " + to.image().name() + " with one mip.");
    }
    return shape(from, to).or(() -> conversion(from, to, crop));
  }

  /** What keeps one part from taking the place of another in a transfer and a shader alike. */
  static Optional<Fault> shape(Part from, Part to) {
    if (from.image().volume() != to.image().volume()) {
      return fault("one is 3D and the other is not", USE_A_SHADER);

    } else if (from.layers() != to.layers()) {
      return fault(
          from.name()
              + " has "
              + from.layers()
              + " layers and "
              + to.name()
              + " has "
              + to.layers(),
          "Name slices with as many layers.");
    }
    return Optional.empty();
  }

  /** What keeps a transfer from turning the pixels of one part into those of another. */
  static Optional<Fault> conversion(Part from, Part to, boolean crop) {
    Attachment source = from.attachment();
    Attachment target = to.attachment();
    boolean sameFormat = sameFormat(source, target);
    if (crop && to.image().volume()) {
      return fault("a 3D image cannot be cropped", "Remove crop.");
    } else if (source.mainAspect() != target.mainAspect()) {
      return fault(
          "one is " + source.mainAspect().word() + " and the other " + target.mainAspect().word(),
          USE_A_SHADER);
    } else if (source.formats().get(0).numeric() != target.formats().get(0).numeric()) {
      return fault(
          "Vulkan does not convert between floats, signed and unsigned integers", USE_A_SHADER);
    } else if (!sameFormat && (!source.isColor() || source.multisampled())) {
      return fault(
          "their formats can differ, and only colour of one sample is converted",
          "Declare " + to.image().name() + " with formatOf = " + from.image().name() + ".class.");
    } else if (target.multisampled() && target.samples() != source.samples()) {
      return fault("their samples differ, and " + to.name() + " is multisampled", USE_A_SHADER);
    } else if (source.multisampled() && !target.multisampled() && !source.isColor()) {
      return fault(
          "a transfer resolves colour alone",
          "Use resolve = @Resolve(...) on the subpass that draws it.");
    } else if (source.multisampled() && !crop && from.differsInSize(to)) {
      return fault(
          "their sizes differ, and a multisampled image cannot be scaled",
          "Resolve it at its own size first.");
    } else if (crop && isSmaller(from, to)) {
      return fault(
          "it crops, but " + from.name() + " is the smaller",
          "Remove crop, or enlarge " + from.image().name() + ".");
    }
    return Optional.empty();
  }

  /** What depends on the window or the turn is left to the targets. */
  private static boolean isSmaller(Part from, Part to) {
    FrameImage source = from.image();
    FrameImage target = to.image();
    if (from.mip().turns()
        || to.mip().turns()
        || source.size().size() != target.size().size()
        || source.runtimeSize()) {
      return false;
    }
    double factor = Math.pow(2, from.mip().offset() - to.mip().offset());
    return source.fixedSize()
        ? IntStream.range(0, 2)
            .anyMatch(
                i ->
                    Math.max(1, source.size().get(i) >> from.mip().offset())
                        < target.size().get(i) >> to.mip().offset())
        : source.scale() < target.scale() * factor;
  }

  private static boolean sameFormat(Attachment a, Attachment b) {
    return a.formatRoot().equals(b.formatRoot())
        || (a.formats().equals(b.formats())
            && a.formats().size() == 1
            && !a.formats().get(0).isRuntime());
  }

  private static Optional<Fault> fault(String problem, String fix) {
    return Optional.of(new Fault(problem, fix));
  }
}
