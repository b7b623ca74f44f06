package dev.passwright.processor.model;

/**
 * An attachment at a position of {@code color}, {@code input} or {@code sampled}.
 *
 * @param stencil whether it is the {@code stencilInput}, which follows the other inputs
 */
public record Slot(int index, Attachment attachment, boolean stencil) {
  /** A slot that shows the attachment's main aspect. */
  public Slot(int index, Attachment attachment) {
    this(index, attachment, false);
  }

  /** The aspect that shaders see. */
  public Aspect aspect() {
    return stencil ? Aspect.STENCIL : attachment.mainAspect();
  }

  /** This slot with another attachment. */
  public Slot with(Attachment other) {
    return new Slot(index, other, stencil);
  }
}
