package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Outcome;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Store;
import java.util.List;
import java.util.function.Consumer;

/** Warnings: what is legal, but costs memory or bandwidth for nothing or reads garbage. */
final class WasteRules {
  private WasteRules() {}

  static void check(PassModel pass, Attachment attachment, Consumer<Finding> out) {
    List<Role> roles = pass.roles(attachment);
    String name = attachment.name();
    if (roles.isEmpty()) {
      out.accept(
          Tag.UNUSED_ATTACHMENT.at(
              attachment.site(), "No subpass uses " + name + ".", "Use it, or remove it."));
      return;
    }
    boolean stored =
        attachment.aspects().stream()
            .anyMatch(aspect -> Ops.of(pass, attachment, aspect).store() == Store.STORE);
    if (stored && attachment.exit().isEmpty()) {
      out.accept(
          Tag.STORED_NOT_KEPT.at(
              attachment.site(attachment.store() == Store.STORE ? "store" : "stencilStore"),
              name + " is stored, but nothing says what for.",
              "Add after = ... with its next use, or remove the store operation."));
    } else if (stored && roles.stream().anyMatch(Role::resolveSource)) {
      out.accept(
          Tag.STORED_AND_RESOLVED.at(
              attachment.site("after"),
              name + " is resolved, and all its samples are stored too.",
              "Keep only the resolve target, unless the samples are needed later."));
    }
    if (!stored) {
      neverRead(attachment, roles, out);
    }
    // What is only sampled has no load and no store.
    if (roles.stream().anyMatch(Role::attached)) {
      for (Aspect aspect : attachment.aspects()) {
        Load load = Ops.of(pass, attachment, aspect).load();
        if (load == Load.DONT_CARE || load == Load.NONE) {
          readsUndefined(roles, aspect, load, out);
        }
        if (attachment.has(aspect) && !attachment.exit().isEmpty()) {
          lostByNone(pass, attachment, aspect, out);
        }
      }
    }
    // A depth of 0 also turns the default test round, which depth that is loaded needs too.
    boolean reversed = attachment.has(Aspect.DEPTH) && attachment.clear().equals(List.of(0.0));
    if (!attachment.clear().isEmpty() && !reversed) {
      clearNotUsed(pass, attachment, attachment.mainAspect(), "clear", out);
    }
    if (attachment.clearStencil() != 0) {
      clearNotUsed(pass, attachment, Aspect.STENCIL, "clearStencil", out);
    }
  }

  /** NONE sounds as if it kept the image as it is. In these two pairings it does not. */
  private static void lostByNone(
      PassModel pass, Attachment attachment, Aspect aspect, Consumer<Finding> out) {
    Outcome outcome = Outcome.of(pass, attachment, aspect);
    boolean ownStore = aspect == Aspect.STENCIL && attachment.stencilStore() != Store.AUTO;
    Site site = attachment.site(ownStore ? "stencilStore" : "store");
    String start =
        "The " + aspect.word() + " of " + attachment.name() + " is undefined after the pass: ";
    String member = aspect == Aspect.STENCIL ? "stencilStore" : "store";
    if (outcome == Outcome.WRITTEN_NOT_STORED && !attachment.after().isEmpty()) {
      out.accept(
          Tag.LOST_BY_NONE.at(
              site,
              start + "it is written, and NONE keeps only what is not.",
              "Set " + member + " = STORE to keep it, or DONT_CARE to give it up."));
    } else if (outcome == Outcome.NOT_LOADED && attachment.load(aspect) == Load.NONE) {
      out.accept(
          Tag.LOST_BY_NONE.at(
              site,
              start + "it is stored, but neither loaded nor written.",
              "Set " + member + " = NONE to keep it, or DONT_CARE to give it up."));
    }
  }

  private static void neverRead(Attachment attachment, List<Role> roles, Consumer<Finding> out) {
    // Tests read depth and stencil, so drawing to those is never waste.
    Role last = roles.get(roles.size() - 1);
    if ((last.color() || last.resolveTarget()) && !last.input() && !last.resolveSource()) {
      out.accept(
          Tag.WRITTEN_NEVER_READ.at(
              attachment.site(),
              last.subpass().name()
                  + " writes "
                  + attachment.name()
                  + ", but that is never read or kept.",
              "Add after = ... with its next use, read it in a later subpass, or remove it."));
    }
  }

  private static void readsUndefined(
      List<Role> roles, Aspect aspect, Load load, Consumer<Finding> out) {
    for (Role role : roles) {
      boolean tests = role.depth() && role.subpass().access(aspect) == AspectAccess.READ;
      if (tests || role.shaderReads(aspect)) {
        out.accept(
            Tag.READS_UNDEFINED.at(
                tests
                    ? role.subpass().site("depth")
                    : role.subpass()
                        .input(role.attachment(), aspect)
                        .map(role.subpass()::inputSite)
                        .orElse(role.subpass().site("sampled")),
                role.subpass().name()
                    + " reads the "
                    + aspect.word()
                    + " of "
                    + role.attachment().name()
                    + ", which is undefined after loading as "
                    + load
                    + ".",
                "Clear or load it, or write it first."));
        return;
      }
      if (role.writes(aspect)) {
        return;
      }
    }
  }

  private static void clearNotUsed(
      PassModel pass, Attachment attachment, Aspect aspect, String member, Consumer<Finding> out) {
    Load load = Ops.of(pass, attachment, aspect).load();
    if (load != Load.CLEAR) {
      out.accept(
          Tag.CLEAR_NOT_USED.at(
              attachment.site(member),
              attachment.name()
                  + " has "
                  + member
                  + (pass.roles(attachment).stream().anyMatch(Role::attached)
                      ? ", but loads as " + load + "."
                      : ", but is only sampled."),
              "Set the load operation to CLEAR, or remove " + member + "."));
    }
  }
}
