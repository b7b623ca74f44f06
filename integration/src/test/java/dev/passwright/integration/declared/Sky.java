package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.SIZE;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;

/** Looks into the user's cube map. */
@Frame
interface Sky {
  @FrameImage(
      format = R8G8B8A8_UNORM,
      size = {SIZE, SIZE},
      cube = true,
      before = SAMPLED)
  interface Box {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface View {}

  @Subpass(color = View.class, sampled = Box.class)
  interface Look {}
}
