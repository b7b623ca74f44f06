package dev.passwright.processor.model;

/** What an image is used for outside a pass. */
public enum Use {
  PRESENT,
  SAMPLED,
  SAMPLED_VERTEX,
  SAMPLED_COMPUTE,
  STORAGE,
  TRANSFER_SOURCE,
  TRANSFER_DESTINATION,
  ATTACHMENT
}
