package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;

/** Two subpasses that are recorded in secondary buffers, the second with a history. */
@Frame
interface Threaded {
  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Color {}

  @Slice(of = Color.class, previousFrame = true)
  interface Last {}

  @FrameImage(format = R8G8B8A8_UNORM)
  interface Label {}

  @Subpass(color = Label.class, contents = Contents.SECONDARY)
  interface Write {}

  @Subpass(
      color = Color.class,
      sampled = {Label.class, Last.class},
      contents = Contents.SECONDARY)
  interface Add {}
}
