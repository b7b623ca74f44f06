package dev.passwright.processor.model;

/** A texture whose descriptor the targets own. */
public record BoundTexture(
    Site site, Attachment attachment, boolean array, boolean stencil, boolean compare) {
  /** The aspect that shaders see. */
  public Aspect aspect() {
    return stencil ? Aspect.STENCIL : attachment.mainAspect();
  }
}
