package dev.passwright.processor.model;

import java.util.List;

/** What one subpass does with one attachment. */
public record Role(Subpass subpass, Attachment attachment) {
  /** Whether it is a colour output. */
  public boolean color() {
    return subpass.hasColor(attachment);
  }

  /** Whether it is the depth and stencil attachment. */
  public boolean depth() {
    return attachment.equals(subpass.depth());
  }

  /** Whether it is an input. */
  public boolean input() {
    return subpass.hasInput(attachment);
  }

  /** Whether it is a texture. */
  public boolean sampled() {
    return subpass.samples(attachment);
  }

  /** Whether it is resolved into another attachment. */
  public boolean resolveSource() {
    return subpass.resolveFrom(attachment).isPresent();
  }

  /** Whether another attachment is resolved into it. */
  public boolean resolveTarget() {
    return subpass.resolveTo(attachment).isPresent();
  }

  /** Whether Vulkan counts this as a use of the attachment, which sampling is not. */
  public boolean attached() {
    return color() || depth() || input() || resolveTarget();
  }

  /** The views that the roles attach, as a mask. Without multiview there is one. */
  public static int views(List<Role> roles) {
    return roles.stream()
        .filter(Role::attached)
        .mapToInt(role -> role.subpass.viewMask() == 0 ? 1 : role.subpass.viewMask())
        .reduce(0, (a, b) -> a | b);
  }

  /** Whether it attaches a view that none of the others does. */
  public boolean hasViewBeyond(List<Role> others) {
    return (views(List.of(this)) & ~views(others)) != 0;
  }

  /** Whether a resolve overwrites the aspect. */
  public boolean resolvesInto(Aspect aspect) {
    return subpass
        .resolveTo(attachment)
        .filter(r -> r.mode(aspect) != ResolveMode.NONE)
        .isPresent();
  }

  /** Whether draws may write the aspect. */
  public boolean draws(Aspect aspect) {
    return aspect == Aspect.COLOR
        ? color()
        : depth() && subpass.access(aspect) == AspectAccess.WRITE;
  }

  /** Whether draws or a resolve may write the aspect. */
  public boolean writes(Aspect aspect) {
    return draws(aspect) || resolvesInto(aspect);
  }

  /** Whether a shader reads the aspect. */
  public boolean shaderReads(Aspect aspect) {
    return subpass.input(attachment, aspect).isPresent()
        || (aspect == attachment.mainAspect() && sampled());
  }

  /** Whether shaders read as input what draws write. */
  public boolean feedback() {
    return attachment.aspects().stream()
        .anyMatch(aspect -> draws(aspect) && subpass.input(attachment, aspect).isPresent());
  }
}
