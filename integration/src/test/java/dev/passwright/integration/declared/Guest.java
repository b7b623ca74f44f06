package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_DESTINATION;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;

/** Draws the user's video and a tint over the user's canvas. */
@Frame
interface Guest {
  @FrameImage(format = R8G8B8A8_UNORM, before = TRANSFER_DESTINATION)
  interface Video {}

  @FrameImage(format = R8G8B8A8_UNORM, before = ATTACHMENT, after = SAMPLED)
  interface Canvas {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      clear = {0, 0, 1, 1})
  interface Tint {}

  @Skippable
  @Subpass(color = Tint.class)
  interface Paint {}

  @Skippable
  @Subpass(
      color = Canvas.class,
      sampled = {Video.class, Tint.class})
  interface Overlay {}
}
