package dev.passwright.annotations;

/** What an image is used for outside a pass. This decides its layout and what waits for what. */
public enum Use {
  /** Shown by a swapchain. */
  PRESENT,
  /** A texture of a fragment shader. */
  SAMPLED,
  /** A texture of a vertex, task or mesh shader. */
  SAMPLED_VERTEX,
  /** A texture of a compute shader. */
  SAMPLED_COMPUTE,
  /** A storage image of a compute or fragment shader. */
  STORAGE,
  /** Copied or blitted from. */
  TRANSFER_SOURCE,
  /** Copied, blitted or cleared to. */
  TRANSFER_DESTINATION,
  /** An attachment of another pass, or of this one in another frame. */
  ATTACHMENT
}
