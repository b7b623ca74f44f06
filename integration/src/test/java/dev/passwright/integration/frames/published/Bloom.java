package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;

/** The shape of the bloom example in Sascha Willems' Vulkan examples. */
@Frame
interface Bloom {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      size = {32, 32})
  interface Glow {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      size = {32, 32})
  interface Blurred {}

  @FrameImage(
      formatOf = Depth.class,
      size = {32, 32})
  interface GlowDepth {}

  @FrameImage(
      formatOf = Depth.class,
      size = {32, 32})
  interface BlurDepth {}

  @Skippable
  interface Effect {
    @Subpass(color = Glow.class, depth = GlowDepth.class)
    interface Emit {}

    @Subpass(color = Blurred.class, depth = BlurDepth.class, sampled = Glow.class)
    interface Blur {}
  }

  @Subpass(color = Screen.class, depth = Depth.class, sampled = Blurred.class)
  interface Scene {}
}
