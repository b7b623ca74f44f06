package dev.passwright.processor.plan.image;

/** Who takes an image across one edge of a pass, with its layout transition. */
public enum Crossing {
  /** An external dependency of the render pass object, or a barrier of the dynamic schedule. */
  BACK_END,
  /** A barrier round the pass, which is the same for both back ends. */
  BARRIER,
  /** Nobody in this plan: a frame does it, or no use follows. */
  NONE
}
