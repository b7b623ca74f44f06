package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.RUNTIME_SIZE;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the cascaded shadow map example in Sascha Willems' Vulkan examples. The size of the
 * map depends on the platform.
 */
@Frame
interface Cascades {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(formatOf = Depth.class, size = RUNTIME_SIZE, layers = 4)
  interface ShadowMap {}

  @Slice(of = ShadowMap.class, layer = TURN)
  interface Cascade {}

  @Repeat
  @Subpass(depth = Cascade.class)
  interface Shadows {}

  @Subpass(color = Screen.class, depth = Depth.class, sampled = ShadowMap.class)
  interface Scene {}
}
