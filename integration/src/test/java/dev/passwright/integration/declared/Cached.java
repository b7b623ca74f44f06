package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.FrameImage.RUNTIME_SIZE;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;

/** An atlas that is baked now and then, and a trail that grows with each frame. */
@Frame
interface Cached {
  @FrameImage(format = R8G8B8A8_UNORM, size = RUNTIME_SIZE, kept = true)
  interface Atlas {}

  @FrameImage(format = R8G8B8A8_UNORM, kept = true)
  interface Trail {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Shown {}

  @Skippable
  @Subpass(color = Atlas.class)
  interface Bake {}

  @Subpass(color = Trail.class)
  interface Smear {}

  @Subpass(
      color = Shown.class,
      sampled = {Atlas.class, Trail.class})
  interface Show {}
}
