package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D16_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/**
 * The other settings of {@link Msaa}: a resolve command of its own, and depth sampled unresolved.
 */
@Frame
interface MsaaByTransfer {

  @FrameImage(format = RUNTIME_COLOR, after = PRESENT, orElse = Color.class)
  interface Screen {}

  @FrameImage(formatOf = Screen.class, samples = 4)
  interface RawColor {}

  @FrameImage(
      format = {D32_SFLOAT, D16_UNORM},
      samples = 4)
  interface RawDepth {}

  @FrameImage(formatOf = Screen.class)
  interface Color {}

  @Subpass(color = RawColor.class, depth = RawDepth.class)
  interface Scene {}

  @Transfer(from = RawColor.class, to = Color.class)
  interface Average {}

  @Skippable
  @Subpass(
      color = Screen.class,
      sampled = {Color.class, RawDepth.class})
  interface Outline {}
}
