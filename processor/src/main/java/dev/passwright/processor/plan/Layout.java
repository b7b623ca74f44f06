package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Role;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** An image layout, named as in Vulkan. */
public enum Layout {
  UNDEFINED,
  GENERAL,
  COLOR_ATTACHMENT_OPTIMAL,
  DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
  DEPTH_STENCIL_READ_ONLY_OPTIMAL,
  DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
  DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
  SHADER_READ_ONLY_OPTIMAL,
  TRANSFER_SRC_OPTIMAL,
  TRANSFER_DST_OPTIMAL,
  PRESENT_SRC_KHR,
  RENDERING_LOCAL_READ_KHR;

  /** The layout for drawing to an image. */
  static Layout drawing(Attachment attachment) {
    return attachment.isColor() ? COLOR_ATTACHMENT_OPTIMAL : DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
  }

  /** The layout for reading an image. For depth it serves tests and shaders alike. */
  static Layout reading(Attachment attachment) {
    return attachment.isColor() ? SHADER_READ_ONLY_OPTIMAL : DEPTH_STENCIL_READ_ONLY_OPTIMAL;
  }

  /**
   * The layout of depth and stencil in the given roles.
   *
   * @param loaded the aspects that a load operation writes there
   */
  static Layout depth(Attachment attachment, List<Role> roles, Set<Aspect> loaded) {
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
      return DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
    }
    if (!stencil && read.test(Aspect.STENCIL)) {
      return DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;
    }
    return drawing(attachment);
  }
}
