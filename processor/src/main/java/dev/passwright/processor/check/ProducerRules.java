package dev.passwright.processor.check;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.BoundTexture;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Outcome;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rules on taking an image from another pass, which has to leave it for that use. */
public final class ProducerRules {
  private final PassModel pass;
  private final Map<TypeRef, PassModel> producers;
  private final Consumer<Finding> out;

  private ProducerRules(PassModel pass, Map<TypeRef, PassModel> producers, Consumer<Finding> out) {
    this.pass = pass;
    this.producers = producers;
    this.out = out;
  }

  /** Checks a pass against the passes that its images come from, directly or not. */
  public static void check(
      PassModel pass, Map<TypeRef, PassModel> producers, Consumer<Finding> out) {
    var rules = new ProducerRules(pass, producers, out);
    pass.attachments().forEach(rules::checkContinued);
    for (Subpass subpass : pass.subpasses()) {
      subpass.sampled().forEach(slot -> rules.checkSampled(subpass, slot));
    }
  }

  private void checkContinued(Attachment attachment) {
    Attachment source = attachment.continues();
    if (source == null || attachment.formats().isEmpty()) {
      return;
    }
    Site site = attachment.site("continues");
    String start = attachment.type().nestedName() + " continues " + source.type().nestedName();
    if (isCircular(source, site, start)
        || !leftFor(source, Set.of(Use.ATTACHMENT), Use.ATTACHMENT, site, start)) {
      return;
    }
    for (Aspect aspect : attachment.aspects()) {
      if (attachment.has(aspect) && attachment.needsContents(aspect)) {
        loser(source, aspect).ifPresent(loser -> checkLost(attachment, aspect, loser, site, start));
      }
    }
  }

  private void checkLost(
      Attachment attachment, Aspect aspect, Attachment loser, Site site, String start) {
    boolean used = uses(attachment, aspect);
    if ((loser.store(aspect) == Store.DONT_CARE && loser.equals(attachment.continues()))
        || (used && (aspect == attachment.mainAspect() || asksForStencil(attachment)))) {
      out.accept(
          discards(
              site, start, loser, "its " + aspect.word(), "Store it there, or clear it here."));
    } else if (used) {
      // Access to stencil follows depth by default, so perhaps no pipeline tests it.
      out.accept(
          Tag.READS_UNDEFINED.at(
              site,
              start + " and may test its stencil, which " + owner(loser) + " does not keep.",
              "Store it there, clear it here, or set stencilAccess = NONE."));
    }
  }

  private boolean asksForStencil(Attachment attachment) {
    return pass.roles(attachment).stream()
        .anyMatch(
            role ->
                role.shaderReads(Aspect.STENCIL)
                    || (role.depth()
                        && Set.of(AspectAccess.READ, AspectAccess.WRITE)
                            .contains(role.subpass().stencilAccess())));
  }

  /** Whether what the aspect starts as can be seen in this pass. */
  private boolean uses(Attachment attachment, Aspect aspect) {
    return pass.roles(attachment).stream()
        .takeWhile(role -> !role.resolvesInto(aspect))
        .anyMatch(
            role ->
                role.color()
                    || role.shaderReads(aspect)
                    || (role.depth() && role.subpass().access(aspect) != AspectAccess.NONE));
  }

  private void checkSampled(Subpass subpass, Slot slot) {
    Attachment source = slot.attachment();
    if (!pass.textures().contains(source)) {
      return;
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
    } else if (!isCircular(source, site, start)
        && leftFor(source, Set.of(Use.SAMPLED, Use.SAMPLED_VERTEX), Use.SAMPLED, site, start)) {
      // Unless a binding says which, it is the stencil that is sampled where only that is stored.
      boolean stencil =
          source.has(Aspect.STENCIL)
              && pass.bound().stream()
                  .filter(it -> it.attachment().equals(source))
                  .findFirst()
                  .map(BoundTexture::stencil)
                  .orElse(
                      source.store() == Store.DONT_CARE && source.stencilStore() == Store.STORE);
      Aspect aspect = stencil ? Aspect.STENCIL : source.mainAspect();
      loser(source, aspect)
          .ifPresent(
              loser ->
                  out.accept(
                      discards(
                          site,
                          start,
                          loser,
                          loser.aspects().size() > 1 ? "its " + aspect.word() : "it",
                          "Load and store it there.")));
    }
  }

  /**
   * The attachment, from {@code source} back along its chain, after which the aspect is undefined.
   */
  private Optional<Attachment> loser(Attachment source, Aspect aspect) {
    PassModel producer = producers.get(source.type().enclosing());
    if (producer == null || source.formats().isEmpty()) {
      return Optional.of(source).filter(it -> it.store(aspect) == Store.DONT_CARE);
    }
    Outcome outcome = Outcome.of(producer, source, aspect);
    if (outcome == Outcome.KEPT) {
      boolean passedOn = source.load(aspect) != Load.CLEAR && !producer.writes(source, aspect);
      return passedOn && source.continues() != null
          ? loser(source.continues(), aspect)
          : Optional.empty();
    }
    return Optional.of(source);
  }

  /** Targets are made from their producers' targets, so in a circle none can be the first. */
  private boolean isCircular(Attachment source, Site site, String start) {
    List<TypeRef> path = new ArrayList<>();
    if (!leadsBack(source.type().enclosing(), new HashSet<>(), path)) {
      return false;
    }
    out.accept(
        Tag.CIRCULAR_PASSES.at(
            site,
            start
                + ", but "
                + path.stream().map(TypeRef::simpleName).collect(joining(" needs an image of "))
                + " needs an image of "
                + pass.name()
                + ", so neither's targets can be made first.",
            "Declare the image in "
                + pass.name()
                + " itself, with its format and before = ..., and give the targets the image."
                + " Two sets of targets with their images swapped make a ping-pong."));
    return true;
  }

  private boolean leadsBack(TypeRef from, Set<TypeRef> seen, List<TypeRef> path) {
    if (from.equals(pass.type())) {
      return true;
    }
    PassModel producer = producers.get(from);
    if (producer == null || !seen.add(from)) {
      return false;
    }
    path.add(from);
    if (producer.sources().stream()
        .anyMatch(next -> leadsBack(next.type().enclosing(), seen, path))) {
      return true;
    }
    path.remove(from);
    return false;
  }

  private boolean leftFor(Attachment source, Set<Use> uses, Use usual, Site site, String start) {
    if (source.after().isEmpty()) {
      out.accept(discards(site, start, source, "it", howToLeave(source, usual)));
      return false;
    }
    if (Collections.disjoint(source.after(), uses)) {
      out.accept(
          Tag.PRODUCER_OTHER_USE.at(
              site,
              start + ", but " + owner(source) + " leaves it for " + source.after() + ".",
              howToLeave(source, usual)));
      return false;
    }
    return true;
  }

  /**
   * Advice that no other rule refuses, though the passes that continue the source are not known.
   */
  private static String howToLeave(Attachment source, Use use) {
    String name = source.type().nestedName();
    if (use != Use.ATTACHMENT && source.after().contains(Use.PRESENT)) {
      return "What is presented cannot be a texture. Draw to an image with after = "
          + use
          + ", and sample that.";
    }
    Attachment origin = source.origin();
    boolean nextFrameLoads = origin.before().equals(source.exit()) && !origin.before().isEmpty();
    String change =
        use
            + " to the after of "
            + name
            + (nextFrameLoads
                ? ", and give the before of " + origin.type().nestedName() + " the same uses."
                : ".");
    return source.after().contains(Use.ATTACHMENT)
        ? "If a pass continues it ahead of this one, name the attachment of the last such pass here, and add "
            + use
            + " to its after. Otherwise add "
            + change
        : "Add " + change;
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
