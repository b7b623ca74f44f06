package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.TypeRef;

/** A declared buffer. */
public record FrameBuffer(TypeRef type, boolean hostReads) {
  /** The declared simple name. */
  public String name() {
    return type.simpleName();
  }
}
