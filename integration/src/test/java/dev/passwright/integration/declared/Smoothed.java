package dev.passwright.integration.declared;

import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;

/** A depth prepass, shading and grading, with the sample count as a setting. */
@Frame
interface Smoothed {
  @FrameImage(format = R8G8B8A8_UNORM, samples = RUNTIME_SAMPLES)
  interface Fine {}

  @FrameImage(format = D32_SFLOAT, samples = RUNTIME_SAMPLES)
  interface Depth {}

  @FrameImage(format = R8G8B8A8_UNORM)
  interface Resolved {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Shown {}

  @Skippable
  @Subpass(depth = Depth.class)
  interface Early {}

  @Subpass(
      color = Fine.class,
      depth = Depth.class,
      resolve = @Resolve(from = Fine.class, to = Resolved.class))
  interface Shade {}

  @Subpass(color = Shown.class, input = Resolved.class)
  interface Grade {}
}
