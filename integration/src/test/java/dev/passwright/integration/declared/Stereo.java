package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;

/** Two eyes by multiview, then both side by side. */
@Frame
interface Stereo {
  @FrameImage(format = R8G8B8A8_UNORM, layers = 2)
  interface Eyes {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Shown {}

  @Subpass(color = Eyes.class, viewMask = 0b11)
  interface Both {}

  @Subpass(color = Shown.class, sampled = Eyes.class)
  interface Mirror {}
}
