package dev.passwright.processor.model;

/** A resolve at the end of a subpass, with its modes as declared. */
public record Resolve(
    Site site, Attachment from, Attachment to, ResolveMode mode, ResolveMode stencilMode) {
  /** The effective mode of an aspect. Every device can take sample zero of depth and stencil. */
  public ResolveMode mode(Aspect aspect) {
    if (aspect == Aspect.COLOR) {
      return ResolveMode.AUTO;
    }
    if (!from.mayHave(aspect)) {
      return ResolveMode.NONE;
    }
    if (aspect == Aspect.STENCIL && stencilMode != ResolveMode.AUTO) {
      return stencilMode;
    }
    boolean cannotFollow =
        aspect == Aspect.STENCIL && (mode == ResolveMode.AVERAGE || mode == ResolveMode.NONE);
    return mode == ResolveMode.AUTO || cannotFollow ? ResolveMode.SAMPLE_ZERO : mode;
  }
}
