package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rules on the attachments that one subpass names. */
public final class SubpassRules {
  private SubpassRules() {}

  public static void check(Subpass subpass, Consumer<Finding> out) {
    repeats(subpass, "color", subpass.colors(), out);
    repeats(subpass, "input", subpass.inputs().stream().filter(it -> !it.stencil()).toList(), out);
    subpass.inputs().stream().filter(Slot::stencil).forEach(it -> stencilInput(subpass, it, out));
    repeats(subpass, "sampled", subpass.sampled(), out);
    for (Slot slot : subpass.colors()) {
      Site site = subpass.site("color", slot.index());
      if (!slot.attachment().isColor()) {
        out.accept(
            Tag.WRONG_KIND
                .at(
                    site,
                    subpass.name()
                        + " has "
                        + slot.attachment().name()
                        + " in color, but its format is not colour.",
                    "Move it to depth = ....")
                .citing("VkSubpassDescription-pColorAttachments-02648"));
      }
      sameSamples(subpass, slot.attachment(), site, out);
    }
    Attachment depth = subpass.depth();
    if (depth != null) {
      sameSamples(subpass, depth, subpass.site("depth"), out);
      if (depth.has(Aspect.COLOR)) {
        out.accept(
            Tag.WRONG_KIND
                .at(
                    subpass.site("depth"),
                    subpass.name()
                        + " has "
                        + depth.name()
                        + " as depth, but its format is colour.",
                    "Move it to color = ..., or give it a depth or stencil format.")
                .citing("VkSubpassDescription-pDepthStencilAttachment-02650"));
        return;
      }
    }
    aspect(subpass, Aspect.DEPTH, subpass.depthAccess(), out);
    aspect(subpass, Aspect.STENCIL, subpass.stencilAccess(), out);
  }

  private static void repeats(
      Subpass subpass, String member, List<Slot> slots, Consumer<Finding> out) {
    Set<Attachment> seen = new HashSet<>();
    for (Slot slot : slots) {
      if (!seen.add(slot.attachment())) {
        out.accept(
            Tag.DUPLICATE_USE.at(
                subpass.site(member, slot.index()),
                subpass.name() + " has " + slot.attachment().name() + " twice in " + member + ".",
                member.equals("sampled")
                    ? "Remove one."
                    : member.equals("input") && slot.attachment().aspects().size() > 1
                        ? "Remove one. To read its stencil, name it in stencilInput = ...."
                        : "Remove one, or put Unused.class in its place."));
      }
    }
  }

  private static void stencilInput(Subpass subpass, Slot slot, Consumer<Finding> out) {
    Attachment attachment = slot.attachment();
    String start = subpass.name() + " has " + attachment.name() + " as stencilInput";
    if (!attachment.formats().isEmpty() && !attachment.has(Aspect.STENCIL)) {
      out.accept(
          Tag.NO_SUCH_ASPECT.at(
              subpass.inputSite(slot),
              start + ", but not each of its formats has stencil.",
              "Use formats with stencil, or move it to input = ...."));
    } else if (!subpass.input(attachment, Aspect.STENCIL).equals(Optional.of(slot))) {
      out.accept(
          Tag.DUPLICATE_USE.at(
              subpass.inputSite(slot), start + ", and its stencil in input too.", "Remove one."));
    }
  }

  private static void sameSamples(
      Subpass subpass, Attachment attachment, Site site, Consumer<Finding> out) {
    Attachment first = subpass.outputs().get(0);
    if (first.samples() != attachment.samples()) {
      Finding finding =
          Tag.SAMPLE_MISMATCH.at(
              site,
              subpass.name()
                  + " draws to "
                  + withSamples(first)
                  + " and to "
                  + withSamples(attachment)
                  + ".",
              "Give them the same samples; resolve = @Resolve(...) gets from several to one.");
      out.accept(
          attachment.isColor()
              ? finding
              : finding.citing("VkSubpassDescription-pDepthStencilAttachment-01418"));
    }
  }

  private static String withSamples(Attachment attachment) {
    int samples = attachment.samples();
    return attachment.name()
        + (samples == Attachment.RUNTIME_SAMPLES
            ? " (RUNTIME_SAMPLES)"
            : " (samples = " + samples + ")");
  }

  private static void aspect(
      Subpass subpass, Aspect aspect, AspectAccess access, Consumer<Finding> out) {
    Attachment depth = subpass.depth();
    if (access == AspectAccess.AUTO || access == AspectAccess.NONE) {
      return;
    }
    String member = aspect.word() + "Access";
    if (depth == null) {
      out.accept(
          Tag.NO_SUCH_ASPECT.at(
              subpass.site(member),
              subpass.name() + " has " + member + ", but no depth attachment.",
              "Add depth = ..., or remove " + member + "."));
    } else if (!depth.formats().isEmpty() && !depth.has(aspect)) {
      out.accept(
          Tag.NO_SUCH_ASPECT.at(
              subpass.site(member),
              subpass.name()
                  + " has "
                  + member
                  + ", but not each format of "
                  + depth.name()
                  + " has "
                  + aspect.word()
                  + ".",
              "Use formats with " + aspect.word() + ", or remove " + member + "."));
    }
  }
}
