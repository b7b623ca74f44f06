package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Subpass;
import java.util.function.Consumer;

/** Rules on one resolve. */
public final class ResolveRules {
  private ResolveRules() {}

  public static void check(Subpass subpass, Resolve resolve, Consumer<Finding> out) {
    Attachment from = resolve.from();
    Attachment to = resolve.to();
    String start = subpass.name() + " resolves " + from.name() + " into " + to.name() + ", but ";
    Site source = resolve.site().at("from");
    Site target = resolve.site().at("to");
    if (!from.multisampled() && to.multisampled() && subpass.outputs().contains(to)) {
      out.accept(
          Tag.BAD_RESOLVE
              .at(
                  source,
                  start + "it is " + to.name() + " that is multisampled.",
                  "Swap from and to.")
              .citing("VkSubpassDescription-pResolveAttachments-00848"));
      return;
    }
    if (!subpass.outputs().contains(from)) {
      out.accept(
          Tag.BAD_RESOLVE
              .at(
                  source,
                  start + "does not draw to " + from.name() + ".",
                  "Add it to color or depth.")
              .citing("VkSubpassDescription-pResolveAttachments-00847"));
    }
    if (!from.multisampled()) {
      out.accept(
          Tag.BAD_RESOLVE
              .at(
                  source,
                  start + from.name() + " has one sample.",
                  "Give it samples = 4 or RUNTIME_SAMPLES, or remove the resolve.")
              .citing("VkSubpassDescription-pResolveAttachments-00848"));
    }
    if (to.multisampled()) {
      out.accept(
          Tag.BAD_RESOLVE
              .at(
                  target,
                  start + to.name() + " is multisampled.",
                  "Resolve into an attachment of one sample.")
              .citing("VkSubpassDescription-pResolveAttachments-00849"));
    }
    if (!subpass.resolveFrom(from).orElseThrow().equals(resolve)) {
      out.accept(
          Tag.DUPLICATE_USE.at(
              source,
              start + "resolves it already.",
              "A subpass resolves an attachment once: remove one."));
    } else if (!subpass.resolveTo(to).orElseThrow().equals(resolve)
        || subpass.outputs().contains(to)
        || subpass.hasInput(to)) {
      out.accept(
          Tag.DUPLICATE_USE.at(
              target,
              start + "also uses " + to.name() + " in another way.",
              "Resolve into an attachment of its own, or move the other use to another subpass."));
    }
    if (from.formats().isEmpty() || to.formats().isEmpty()) {
      return;
    }
    if (!sameFormat(from, to)) {
      out.accept(
          Tag.RESOLVE_FORMAT.at(
              target,
              start + "their formats can differ.",
              "Declare " + from.name() + " with formatOf = " + to.name() + ".class."));
    }
    modes(resolve, start, out);
  }

  private static boolean sameFormat(Attachment from, Attachment to) {
    return deciding(from).equals(deciding(to))
        || (from.formats().equals(to.formats())
            && from.formats().size() == 1
            && !from.formats().get(0).isRuntime());
  }

  private static Attachment deciding(Attachment attachment) {
    Attachment root = attachment.formatRoot();
    return root.continues() == null ? root : deciding(root.continues());
  }

  private static void modes(Resolve resolve, String start, Consumer<Finding> out) {
    Attachment from = resolve.from();
    Site mode = resolve.site().at("mode");
    Site stencilMode = resolve.site().at("stencilMode");
    if (resolve.stencilMode() != ResolveMode.AUTO && !from.has(Aspect.STENCIL)) {
      out.accept(
          Tag.NO_SUCH_ASPECT.at(
              stencilMode,
              start + "has a stencilMode, and not each of their formats has stencil.",
              "Use formats with stencil, or remove stencilMode."));
    } else if (from.isColor()) {
      ResolveMode only =
          from.formats().get(0).numeric() == Format.Numeric.FLOAT
              ? ResolveMode.AVERAGE
              : ResolveMode.SAMPLE_ZERO;
      if (resolve.mode() != ResolveMode.AUTO && resolve.mode() != only) {
        out.accept(
            Tag.BAD_RESOLVE_MODE.at(
                mode, start + "this colour format resolves only as " + only + ".", "Remove mode."));
      }
    } else if (resolve.stencilMode() == ResolveMode.AVERAGE
        || (resolve.mode() == ResolveMode.AVERAGE && !from.has(Aspect.DEPTH))) {
      out.accept(
          Tag.BAD_RESOLVE_MODE
              .at(
                  from.has(Aspect.DEPTH) ? stencilMode : mode,
                  start + "stencil has no average.",
                  "Use SAMPLE_ZERO, MIN or MAX.")
              .citing("VkSubpassDescriptionDepthStencilResolve-stencilResolveMode-03184"));
    } else if (from.aspects().stream()
        .filter(from::has)
        .allMatch(aspect -> resolve.mode(aspect) == ResolveMode.NONE)) {
      out.accept(
          Tag.BAD_RESOLVE_MODE
              .at(
                  mode,
                  start + "its modes resolve nothing.",
                  "Give an aspect a mode other than NONE, or remove the resolve.")
              .citing(
                  "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03178"));
    }
  }
}
