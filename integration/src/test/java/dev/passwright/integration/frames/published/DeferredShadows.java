package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the deferred shadows example in Sascha Willems' Vulkan examples. One draw fills the
 * layers of all three lights.
 */
@Frame
interface DeferredShadows {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(
      formatOf = Depth.class,
      size = {32, 32},
      layers = 3)
  interface ShadowMap {}

  @FrameImage(
      format = R16G16B16A16_SFLOAT,
      size = {32, 32})
  interface Position {}

  @FrameImage(
      format = R16G16B16A16_SFLOAT,
      size = {32, 32})
  interface Normal {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      size = {32, 32})
  interface Albedo {}

  @FrameImage(
      formatOf = Depth.class,
      size = {32, 32})
  interface GeometryDepth {}

  @Subpass(depth = ShadowMap.class)
  interface Shadows {}

  @Subpass(
      color = {Position.class, Normal.class, Albedo.class},
      depth = GeometryDepth.class)
  interface Geometry {}

  @Subpass(
      color = Screen.class,
      depth = Depth.class,
      sampled = {Position.class, Normal.class, Albedo.class, ShadowMap.class})
  interface Compose {}
}
