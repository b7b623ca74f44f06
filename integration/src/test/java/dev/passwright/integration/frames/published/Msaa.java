package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;
import static dev.passwright.annotations.Format.D16_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the MSAA sample in the Khronos Vulkan-Samples: any sample count, resolved as the
 * scene ends, with or without an outline.
 */
@Frame
interface Msaa {

  @FrameImage(format = RUNTIME_COLOR, after = PRESENT, orElse = Color.class)
  interface Screen {}

  @FrameImage(formatOf = Screen.class, samples = RUNTIME_SAMPLES)
  interface RawColor {}

  @FrameImage(
      format = {D32_SFLOAT, D16_UNORM},
      samples = RUNTIME_SAMPLES)
  interface RawDepth {}

  @FrameImage(formatOf = Screen.class)
  interface Color {}

  @FrameImage(formatOf = RawDepth.class)
  interface Depth {}

  @Subpass(
      color = RawColor.class,
      depth = RawDepth.class,
      resolve = {
        @Resolve(from = RawColor.class, to = Color.class),
        @Resolve(from = RawDepth.class, to = Depth.class)
      })
  interface Scene {}

  @Skippable
  @Subpass(
      color = Screen.class,
      sampled = {Color.class, Depth.class})
  interface Outline {}
}
