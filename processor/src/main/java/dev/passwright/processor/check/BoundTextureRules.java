package dev.passwright.processor.check;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.BoundTexture;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Rules on the textures whose descriptors the targets own. */
final class BoundTextureRules {
  private BoundTextureRules() {}

  static void check(PassModel pass, Consumer<Finding> out) {
    Set<Attachment> seen = new HashSet<>();
    for (BoundTexture texture : pass.bound()) {
      Attachment attachment = texture.attachment();
      String start = pass.name() + " binds " + attachment.type().nestedName();
      if (!seen.add(attachment)) {
        out.accept(
            Tag.BAD_BINDING.at(
                texture.site(),
                start + " twice.",
                "Remove one. A second view of it goes in a descriptor set of your own."));
      } else if (pass.roles(attachment).stream().noneMatch(Role::sampled)) {
        out.accept(
            Tag.BAD_BINDING.at(
                texture.site(),
                start + ", but no subpass samples it.",
                "Add it to the sampled of a subpass, or remove it here."));
      } else if (!attachment.formats().isEmpty()) {
        checkView(pass, texture, start, out);
      }
    }
  }

  private static void checkView(
      PassModel pass, BoundTexture texture, String start, Consumer<Finding> out) {
    Attachment attachment = texture.attachment();
    if (texture.stencil() && !attachment.has(Aspect.STENCIL)) {
      out.accept(
          Tag.NO_SUCH_ASPECT.at(
              texture.site().at("stencil"),
              start + " as stencil, but not each of its formats has that.",
              "Use formats with stencil, or remove stencil = true."));
    } else if (texture.compare()
        && (texture.aspect() != Aspect.DEPTH || attachment.multisampled())) {
      out.accept(
          Tag.BAD_BINDING.at(
              texture.site().at("compare"),
              start + " for comparison, which only depth with one sample allows.",
              "Remove compare = true."));
    } else if (texture.aspect() != attachment.mainAspect()
        && pass.roles(attachment).stream().anyMatch(Role::attached)
        && changesStencil(pass, attachment)) {
      out.accept(
          Tag.SAMPLED_AND_WRITTEN.at(
              texture.site().at("stencil"),
              start + " as stencil, but does not leave that stencil as it is.",
              "Read it with stencilInput = ..., or write it in an earlier pass."));
    }
  }

  private static boolean changesStencil(PassModel pass, Attachment attachment) {
    return pass.writes(attachment, Aspect.STENCIL)
        || Ops.of(pass, attachment, Aspect.STENCIL).load() != Load.LOAD
        || Ops.of(pass, attachment, Aspect.STENCIL).store() != Store.NONE;
  }
}
