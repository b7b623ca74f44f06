package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Numbers;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Use;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rules on what an attachment says about itself: format, samples, clear values and uses. */
public final class FormatRules {
  private FormatRules() {}

  public static void check(Attachment attachment, Consumer<Finding> out) {
    if (!candidatesAgree(attachment, out)) {
      return;
    }
    int samples = attachment.samples();
    boolean valid = samples > 0 && samples <= 64 && Integer.bitCount(samples) == 1;
    if (!valid && samples != Attachment.RUNTIME_SAMPLES && attachment.continues() == null) {
      out.accept(
          Tag.BAD_SAMPLES.at(
              attachment.site("samples"),
              attachment.name() + " has " + samples + " samples.",
              "Use 1, 2, 4, 8, 16, 32, 64 or Attachment.RUNTIME_SAMPLES."));
    }
    clear(attachment, out);
    stencil(attachment, out);
    present(attachment, "after", attachment.after(), out);
    if (attachment.continues() == null) {
      present(attachment, "before", attachment.before(), out);
    }
  }

  private static boolean candidatesAgree(Attachment attachment, Consumer<Finding> out) {
    List<Format> formats = attachment.formats();
    Format first = formats.get(0);
    for (int i = 1; i < formats.size(); i++) {
      Format other = formats.get(i);
      boolean runtime = first.isRuntime() || other.isRuntime();
      if (runtime || !kind(first).equals(kind(other))) {
        if (attachment.formatOf() == null && attachment.continues() == null) {
          out.accept(
              Tag.MIXED_FORMATS.at(
                  attachment.site("format", i),
                  attachment.name()
                      + " cannot choose between "
                      + first.name()
                      + " and "
                      + other.name()
                      + ".",
                  runtime
                      ? "A run-time format stands alone: remove the other candidates."
                      : "One is "
                          + kind(first)
                          + " and the other "
                          + kind(other)
                          + ". List one kind."));
        }
        return false;
      }
    }
    return true;
  }

  private static String kind(Format format) {
    if (!format.has(Aspect.COLOR)) {
      return format.has(Aspect.DEPTH) ? "depth" : "stencil alone";
    }
    return switch (format.numeric()) {
      case FLOAT -> "colour read as floats";
      case UNSIGNED -> "unsigned integers";
      case SIGNED -> "signed integers";
    };
  }

  private static void clear(Attachment attachment, Consumer<Finding> out) {
    List<Double> clear = attachment.clear();
    int most =
        switch (attachment.mainAspect()) {
          case COLOR -> 4;
          case DEPTH -> 1;
          case STENCIL -> 0;
        };
    if (clear.size() > most) {
      out.accept(
          Tag.BAD_CLEAR.at(
              attachment.site("clear", most),
              attachment.name()
                  + " takes at most "
                  + most
                  + " in clear, but has "
                  + clear.size()
                  + " values.",
              "Colour takes up to four and depth one; stencil goes in clearStencil."));
      return;
    }
    for (int i = 0; i < clear.size(); i++) {
      for (Format format : attachment.formats()) {
        double value = clear.get(i);
        Optional<String> range =
            missedRange(format, "RGBA".charAt(i), value)
                .or(() -> clampedByAll(attachment.formats(), value));
        if (range.isPresent()) {
          Finding finding =
              Tag.BAD_CLEAR.at(
                  attachment.site("clear", i),
                  attachment.name()
                      + " is "
                      + format.name()
                      + ", which cannot be cleared to "
                      + Numbers.text(value)
                      + ".",
                  "Use " + range.get() + ".");
          out.accept(
              attachment.isColor()
                  ? finding
                  : finding.citing("VkClearDepthStencilValue-depth-00022"));
          return;
        }
      }
    }
  }

  private static Optional<String> missedRange(Format format, char component, double value) {
    if (format.has(Aspect.DEPTH)) {
      return value >= 0 && value <= 1 ? Optional.empty() : Optional.of("a depth from 0 to 1");
    }
    if (format.numeric() == Format.Numeric.FLOAT) {
      return Float.isFinite((float) value) ? Optional.empty() : Optional.of("a finite float");
    }
    // A clear value has 32 bits, also for a component that the format lacks or has wider.
    int width = format.bits(component);
    int bits = width == 0 ? Integer.SIZE : Math.min(width, Integer.SIZE);
    long least = format.numeric() == Format.Numeric.SIGNED ? -(1L << (bits - 1)) : 0;
    long most = least + (1L << bits) - 1;
    return value == Math.rint(value) && value >= (double) least && value <= (double) most
        ? Optional.empty()
        : Optional.of("a whole number from " + least + " to " + most);
  }

  /**
   * Vulkan would clamp 128 to 1 without a word. As a fallback for a float format, that is meant.
   */
  private static Optional<String> clampedByAll(List<Format> formats, double value) {
    if (!formats.stream().allMatch(Format::isNormalized)) {
      return Optional.empty();
    }
    int least = formats.stream().anyMatch(format -> format.name().contains("_SNORM")) ? -1 : 0;
    return value >= least && value <= 1
        ? Optional.empty()
        : Optional.of("a fraction from " + least + " to 1");
  }

  private static void stencil(Attachment attachment, Consumer<Finding> out) {
    Map<String, Boolean> given = new LinkedHashMap<>();
    // A stencil that the format may lack cannot be used, but it can be given up.
    boolean may = attachment.mayHave(Aspect.STENCIL);
    Load load = attachment.stencilLoad();
    Store store = attachment.stencilStore();
    given.put("stencilLoad", load != Load.AUTO && !(may && load == Load.DONT_CARE));
    given.put("stencilStore", store != Store.AUTO && !(may && store == Store.DONT_CARE));
    given.put("clearStencil", attachment.clearStencil() != 0);
    if (!attachment.has(Aspect.STENCIL)) {
      given.forEach(
          (member, isGiven) -> {
            if (isGiven) {
              out.accept(
                  Tag.NO_SUCH_ASPECT.at(
                      attachment.site(member),
                      attachment.name()
                          + " has "
                          + member
                          + ", but not each of its formats has stencil.",
                      "Use formats with stencil, such as RUNTIME_DEPTH_STENCIL, or remove "
                          + member
                          + "."));
            }
          });
    } else if (attachment.clearStencil() < 0 || attachment.clearStencil() > 255) {
      out.accept(
          Tag.BAD_CLEAR.at(
              attachment.site("clearStencil"),
              attachment.name() + " cannot clear its stencil to " + attachment.clearStencil() + ".",
              "Use a whole number from 0 to 255."));
    }
  }

  private static void present(
      Attachment attachment, String member, Set<Use> uses, Consumer<Finding> out) {
    if (!uses.contains(Use.PRESENT)) {
      return;
    }
    Site site = attachment.site(member);
    String start = attachment.name() + " is presented, but ";
    if (!attachment.isColor()) {
      out.accept(
          Tag.BAD_PRESENT.at(site, start + "is not colour.", "Present a colour attachment."));
    } else if (attachment.multisampled()) {
      out.accept(
          Tag.BAD_PRESENT.at(
              site,
              start + "is multisampled.",
              "Resolve it into an attachment of one sample, and present that."));
    } else if (uses.stream().anyMatch(use -> use != Use.PRESENT && use != Use.ATTACHMENT)) {
      out.accept(
          Tag.BAD_PRESENT.at(
              site,
              start + "the layout for that suits no other use in " + member + ".",
              "Keep PRESENT alone, or keep the other uses and change the layout yourself."));
    }
  }
}
