package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rules on taking an image from another pass, which has to leave it for that use. */
final class ProducerRules {
  private ProducerRules() {}

  static void checkContinued(Attachment attachment, Consumer<Finding> out) {
    Attachment source = attachment.continues();
    if (source == null) {
      return;
    }
    Site site = attachment.site("continues");
    String start = attachment.type().nestedName() + " continues " + source.type().nestedName();
    if (!leftFor(source, Set.of(Use.ATTACHMENT), Use.ATTACHMENT, site, start, out)) {
      return;
    }
    for (Aspect aspect : attachment.aspects()) {

      if (attachment.has(aspect)
          && attachment.needsContents(aspect)
          && source.store(aspect) == Store.DONT_CARE) {
        out.accept(
            discards(
                site, start, source, "its " + aspect.word(), "Store it there, or clear it here."));
      }
    }
  }

  static void checkSampled(PassModel pass, Subpass subpass, Consumer<Finding> out) {
    for (Slot slot : subpass.sampled()) {
      Attachment source = slot.attachment();
      if (!pass.textures().contains(source)) {
        continue;
      }
      Site site = subpass.site("sampled", slot.index());
      String start = subpass.type().nestedName() + " samples " + source.type().nestedName();
      Optional<Attachment> own =
          pass.attachments().stream().filter(a -> a.origin().equals(source.origin())).findFirst();
      if (own.isPresent()) {
        out.accept(
            Tag.DUPLICATE_USE.at(
                site,
                start + ", whose image this pass has as " + own.get().name() + ".",
                "Name " + own.get().name() + ".class instead."));
      } else if (leftFor(
              source, Set.of(Use.SAMPLED, Use.SAMPLED_VERTEX), Use.SAMPLED, site, start, out)
          && source.store(source.mainAspect()) == Store.DONT_CARE) {
        out.accept(discards(site, start, source, "it", "Remove store = DONT_CARE there."));
      }
    }
  }

  private static boolean leftFor(
      Attachment source, Set<Use> uses, Use usual, Site site, String start, Consumer<Finding> out) {
    String fix = "Add " + usual + " to the after of " + source.type().nestedName() + ".";
    if (source.after().isEmpty()) {
      out.accept(discards(site, start, source, "it", fix));
      return false;
    }
    if (Collections.disjoint(source.after(), uses)) {
      out.accept(
          Tag.PRODUCER_OTHER_USE.at(
              site,
              start + ", but " + owner(source) + " leaves it for " + source.after() + ".",
              fix));
      return false;
    }
    return true;
  }

  private static Finding discards(
      Site site, String start, Attachment source, String what, String fix) {
    return Tag.PRODUCER_DISCARDS.at(
        site, start + ", but " + owner(source) + " does not keep " + what + ".", fix);
  }

  private static String owner(Attachment attachment) {
    return attachment.type().enclosing().simpleName();
  }
}
