package dev.passwright.processor.plan.image;

/** An image usage flag, named as in Vulkan. */
public enum Usage {
  COLOR_ATTACHMENT,
  DEPTH_STENCIL_ATTACHMENT,
  INPUT_ATTACHMENT,
  SAMPLED,
  STORAGE,
  TRANSFER_SRC,
  TRANSFER_DST,
  TRANSIENT_ATTACHMENT
}
