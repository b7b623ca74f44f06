package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R32G32B32A32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.R8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;

/** The shape of the ambient occlusion example in Sascha Willems' Vulkan examples. */
@Frame
interface Ssao {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(format = R32G32B32A32_SFLOAT)
  interface Position {}

  @FrameImage(format = R8G8B8A8_UNORM)
  interface Normal {}

  @FrameImage(format = R8G8B8A8_UNORM)
  interface Albedo {}

  @FrameImage(formatOf = Depth.class)
  interface GeometryDepth {}

  @FrameImage(format = R8_UNORM)
  interface Occlusion {}

  @FrameImage(format = R8_UNORM)
  interface Blurred {}

  @Subpass(
      color = {Position.class, Normal.class, Albedo.class},
      depth = GeometryDepth.class)
  interface Geometry {}

  @Subpass(
      color = Occlusion.class,
      sampled = {Position.class, Normal.class})
  interface Occlude {}

  @Subpass(color = Blurred.class, sampled = Occlusion.class)
  interface Blur {}

  @Subpass(
      color = Screen.class,
      depth = Depth.class,
      sampled = {Position.class, Normal.class, Albedo.class, Occlusion.class, Blurred.class})
  interface Compose {}
}
