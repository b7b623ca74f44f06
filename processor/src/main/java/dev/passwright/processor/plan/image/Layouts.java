package dev.passwright.processor.plan.image;

import static java.util.stream.Collectors.toSet;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which layout serves a use. */
public final class Layouts {
  private Layouts() {}

  /** The layout for drawing to an image. */
  public static Layout drawing(Attachment attachment) {
    return attachment.isColor()
        ? Layout.COLOR_ATTACHMENT_OPTIMAL
        : Layout.DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
  }

  /** The layout for reading an image. For depth it serves tests and shaders alike. */
  public static Layout reading(Attachment attachment) {
    return attachment.isColor()
        ? Layout.SHADER_READ_ONLY_OPTIMAL
        : Layout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
  }

  /**
   * The layout of depth and stencil in the given roles.
   *
   * @param loaded the aspects that a load operation writes there
   */
  public static Layout depth(Attachment attachment, List<Role> roles, Set<Aspect> loaded) {
    Predicate<Aspect> written =
        aspect -> loaded.contains(aspect) || roles.stream().anyMatch(role -> role.draws(aspect));
    Predicate<Aspect> read =
        aspect ->
            roles.stream()
                .anyMatch(
                    role ->
                        role.shaderReads(aspect)
                            || (role.depth()
                                && role.subpass().access(aspect) == AspectAccess.READ));
    boolean depth = written.test(Aspect.DEPTH);
    boolean stencil = written.test(Aspect.STENCIL);
    if (!depth && !stencil) {
      return reading(attachment);
    }
    // The mixed layouts need Vulkan 1.1, so they are kept for an aspect that is really read.
    if (!depth && read.test(Aspect.DEPTH)) {
      return Layout.DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
    }
    if (!stencil && read.test(Aspect.STENCIL)) {
      return Layout.DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
    }
    return drawing(attachment);
  }

  /**
   * The layout of an attachment in one subpass of a render pass object.
   *
   * @param loaded the aspects that a load operation writes there
   */
  public static Layout inSubpass(Role role, Set<Aspect> loaded) {
    Attachment attachment = role.attachment();
    if (role.feedback()) {
      return Layout.GENERAL;
    }
    if (role.color() || role.resolveTarget()) {
      return drawing(attachment);
    }
    if (attachment.isColor()) {
      return reading(attachment);
    }
    // Under multiview, a subpass may clear some views of its input. No read-only layout allows
    // that.
    boolean clearsInput = role.input() && loaded.stream().anyMatch(role::shaderReads);
    return clearsInput ? Layout.GENERAL : depth(attachment, List.of(role), loaded);
  }

  /** The aspects that load operations write. */
  public static Set<Aspect> loaded(Map<Aspect, Ops> ops) {
    return ops.entrySet().stream()
        .filter(entry -> entry.getValue().load().discards())
        .map(Map.Entry::getKey)
        .collect(toSet());
  }
}
