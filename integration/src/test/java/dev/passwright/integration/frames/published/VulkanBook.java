package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R32G32B32A32_SFLOAT;
import static dev.passwright.annotations.Format.R32G32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the engine in chapter 20 of lwjglgamedev's Vulkan book. Skinning runs on the frame's
 * queue, where the original has a second one.
 */
@Frame
interface VulkanBook {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Position {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Albedo {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Normal {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Pbr {}

  @FrameImage(format = D32_SFLOAT)
  interface Depth {}

  @FrameImage(
      format = R32G32_SFLOAT,
      size = {32, 32},
      layers = 3)
  interface Moments {}

  @FrameImage(
      format = D32_SFLOAT,
      size = {32, 32},
      layers = 3)
  interface ShadowDepth {}

  @FrameImage(format = R32G32B32A32_SFLOAT)
  interface Lit {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Post {}

  @DeviceBuffer
  interface Skinned {}

  @Compute(writes = Skinned.class)
  interface Skin {}

  @Subpass(
      color = {Position.class, Albedo.class, Normal.class, Pbr.class},
      depth = Depth.class,
      reads = Skinned.class)
  interface Geometry {}

  @Subpass(color = Moments.class, depth = ShadowDepth.class, reads = Skinned.class)
  interface Shadows {}

  @Subpass(
      color = Lit.class,
      sampled = {Position.class, Albedo.class, Normal.class, Pbr.class, Moments.class})
  interface Lighting {}

  @Subpass(color = Post.class, sampled = Lit.class)
  interface Effects {}

  @Subpass(color = Post.class)
  interface Gui {}

  @Subpass(color = Screen.class, sampled = Post.class)
  interface Show {}
}
