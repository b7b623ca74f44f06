package dev.passwright.processor.check;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Outcome;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Rules on where an attachment's contents come from and where they go. */
final class ContentRules {
  private ContentRules() {}

  static void check(PassModel pass, Attachment attachment, Consumer<Finding> out) {
    if (attachment.before().isEmpty() && attachment.continues() == null) {
      nothingToLoad(attachment, "load", attachment.load(), out);
      nothingToLoad(attachment, "stencilLoad", attachment.stencilLoad(), out);
    }
    choiceOfLoad(pass, attachment, out);
    clearedViewsOfInput(pass, attachment, out);
    shaderReads(pass, attachment, attachment.mainAspect(), out);
    if (attachment.has(Aspect.DEPTH) && attachment.has(Aspect.STENCIL)) {
      shaderReads(pass, attachment, Aspect.STENCIL, out);
      clearedInput(pass, attachment, out);
    }
    if (!attachment.after().isEmpty()) {
      kept(pass, attachment, out);
    }
  }

  private static void nothingToLoad(
      Attachment attachment, String member, Load load, Consumer<Finding> out) {
    if (load == Load.LOAD || load == Load.CLEAR_OR_LOAD) {
      out.accept(
          Tag.NOTHING_TO_LOAD.at(
              attachment.site(member),
              attachment.name() + " is loaded, but nothing says where its contents come from.",
              "Add before = ... with the image's earlier use, or remove " + member + "."));
    }
  }

  /** Only draws can tell a cleared start from a loaded one. */
  private static void choiceOfLoad(PassModel pass, Attachment attachment, Consumer<Finding> out) {
    if (attachment.loadableAspects().isEmpty()) {
      return;
    }
    pass.roles(attachment).stream()
        .findFirst()
        .filter(first -> !first.color() && !first.depth())
        .ifPresent(
            first ->
                out.accept(
                    Tag.BAD_LOAD_CHOICE.at(
                        attachment.site(
                            attachment.load() == Load.CLEAR_OR_LOAD ? "load" : "stencilLoad"),
                        attachment.name()
                            + " is CLEAR_OR_LOAD, but "
                            + first.subpass().name()
                            + ", its first use, does not draw to it.",
                        "Remove CLEAR_OR_LOAD, or start with a subpass that has it as color or depth.")));
  }

  /** An image whose first use is only as an input cannot be cleared, even in another aspect. */
  private static void clearedInput(PassModel pass, Attachment attachment, Consumer<Finding> out) {
    pass.roles(attachment).stream()
        .filter(Role::attached)
        .findFirst()
        .filter(
            role ->
                !role.depth()
                    && role.shaderReads(Aspect.STENCIL)
                    && !role.shaderReads(Aspect.DEPTH))
        .filter(role -> attachment.load(Aspect.DEPTH) == Load.CLEAR)
        .ifPresent(
            role ->
                out.accept(
                    Tag.INPUT_NEVER_WRITTEN.at(
                        attachment.site("load"),
                        attachment.name()
                            + " is cleared, but "
                            + role.subpass().name()
                            + ", its first use, has it only as an input.",
                        "Remove the load operation, or give that subpass depth = "
                            + attachment.name()
                            + ".class.")));
  }

  /** The same holds for the views that a colour resolve, as the first use, has left out. */
  private static void clearedViewsOfInput(
      PassModel pass, Attachment attachment, Consumer<Finding> out) {
    List<Role> roles = pass.roles(attachment).stream().filter(Role::attached).toList();
    if (!attachment.isColor()
        || attachment.load() != Load.CLEAR
        || roles.size() < 2
        || !roles.get(0).resolveTarget()) {
      return;
    }
    Subpass resolver = roles.get(0).subpass();
    Role next = roles.get(1);
    if (!next.writes(Aspect.COLOR) && (next.subpass().viewMask() & ~resolver.viewMask()) != 0) {
      out.accept(
          Tag.INPUT_NEVER_WRITTEN.at(
              attachment.site("load"),
              attachment.name()
                  + " is cleared, but "
                  + next.subpass().name()
                  + " has it only as an input in views that "
                  + resolver.name()
                  + " does not resolve.",
              "Give "
                  + resolver.name()
                  + " those views too, or take them from "
                  + next.subpass().name()
                  + "."));
    }
  }

  private static void shaderReads(
      PassModel pass, Attachment attachment, Aspect aspect, Consumer<Finding> out) {
    Load load = attachment.load(aspect);
    boolean loaded =
        (attachment.continues() != null || !attachment.before().isEmpty())
            && (load == Load.AUTO || load == Load.LOAD);
    Optional<Role> writer =
        pass.roles(attachment).stream().filter(role -> role.writes(aspect)).findFirst();
    // A resolve of stencil alone still needs a layout that serves no texture.
    Optional<Role> spoiler =
        writer.or(() -> pass.roles(attachment).stream().filter(Role::resolveTarget).findFirst());
    for (Role role : pass.roles(attachment)) {
      Subpass subpass = role.subpass();
      String reads =
          subpass.name()
              + " reads "
              + (aspect == attachment.mainAspect() ? "" : "the stencil of ")
              + attachment.name();
      if (role.sampled() && aspect == attachment.mainAspect() && spoiler.isPresent()) {
        out.accept(
            Tag.SAMPLED_AND_WRITTEN.at(
                textureSite(role),
                reads
                    + " as a texture, but "
                    + spoiler.get().subpass().name()
                    + " writes it in the same pass.",
                "Read it with input = ..., or write it in an earlier pass."
                    + (spoiler.get().resolveTarget() || attachment.isColor()
                        ? ""
                        : " A subpass that only tests takes depthAccess = READ.")));
        continue;
      }
      boolean written = writer.isPresent() && writer.get().subpass().index() <= subpass.index();
      if (role.shaderReads(aspect) && !loaded && !written && load != Load.LOAD) {
        Site site =
            subpass
                .input(attachment, aspect)
                .map(subpass::inputSite)
                .orElseGet(() -> textureSite(role));
        Finding finding =
            Tag.INPUT_NEVER_WRITTEN.at(
                site, reads + ", but no earlier subpass writes it.", fix(pass, role, aspect));
        out.accept(role.input() ? finding : finding.citing(""));
      }
    }
  }

  private static String fix(PassModel pass, Role role, Aspect aspect) {
    Attachment attachment = role.attachment();
    if (!attachment.before().isEmpty()) {
      return "load = " + attachment.load(aspect) + " gives up its earlier contents: remove that.";
    }
    Optional<Subpass> later =
        pass.roles(attachment).stream()
            .filter(other -> other.writes(aspect))
            .map(Role::subpass)
            .findFirst();
    if (later.isPresent()) {
      return "Subpasses run in the order written: move "
          + later.get().name()
          + " ahead of "
          + role.subpass().name()
          + ", or say where its contents come from with before = ....";
    }
    int index = role.subpass().index();
    if (!role.input() || index == 0) {
      return "Say where its contents come from with before = ... or continues = ....";
    }
    return "Add "
        + attachment.name()
        + ".class to the "
        + (attachment.isColor() ? "color" : "depth")
        + " of "
        + pass.subpasses().get(index - 1).name()
        + ", or say where its contents come from with before = ....";
  }

  private static Site textureSite(Role role) {
    Slot slot =
        role.subpass().sampled().stream()
            .filter(it -> it.attachment().equals(role.attachment()))
            .findFirst()
            .orElseThrow();
    return role.subpass().site("sampled", slot.index());
  }

  private static void kept(PassModel pass, Attachment attachment, Consumer<Finding> out) {
    List<Outcome> outcomes =
        attachment.aspects().stream().map(aspect -> Outcome.of(pass, attachment, aspect)).toList();
    String keptFor =
        attachment.name()
            + " is kept for "
            + attachment.after().stream().map(Use::name).collect(joining(" and "));
    if (!hasContents(pass, attachment)) {
      out.accept(
          Tag.KEPT_NEVER_WRITTEN.at(
              attachment.site("after"),
              keptFor + ", but nothing writes it.",
              howToWrite(pass, attachment) + ", or remove after."));
    } else if (!outcomes.contains(Outcome.KEPT)) {
      out.accept(
          Tag.KEPT_BUT_DISCARDED.at(
              attachment.site(attachment.store() == Store.AUTO ? "stencilStore" : "store"),
              keptFor + ", but its store operation gives up the contents.",
              "Remove the store operation, or remove after."));
    }
  }

  private static boolean hasContents(PassModel pass, Attachment attachment) {
    boolean attached = pass.roles(attachment).stream().anyMatch(Role::attached);
    return attachment.aspects().stream()
        .anyMatch(
            aspect -> {
              Load load = attached ? Ops.of(pass, attachment, aspect).load() : Load.LOAD;
              return load == Load.CLEAR
                  || pass.writes(attachment, aspect)
                  || (load != Load.DONT_CARE && !attachment.before().isEmpty());
            });
  }

  /** Beside a multisampled image that nothing resolves, it is the resolve that was forgotten. */
  private static String howToWrite(PassModel pass, Attachment attachment) {
    return pass.attachments().stream()
        .filter(other -> other.multisampled() && !attachment.multisampled())
        .filter(other -> other.mainAspect() == attachment.mainAspect())
        .filter(other -> pass.roles(other).stream().noneMatch(Role::resolveSource))
        .findFirst()
        .map(
            other ->
                "Give a subpass resolve = @Resolve(from = "
                    + other.name()
                    + ".class, to = "
                    + attachment.name()
                    + ".class)")
        .orElse("Add it to the " + (attachment.isColor() ? "color" : "depth") + " of a @Subpass");
  }
}
