package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.A2B10G10R10_UNORM_PACK32;
import static dev.passwright.annotations.Format.B10G11R11_UFLOAT_PACK32;
import static dev.passwright.annotations.Format.D16_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R16G16_SFLOAT;
import static dev.passwright.annotations.Format.R32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_SRGB;
import static dev.passwright.annotations.Format.R8G8_UNORM;
import static dev.passwright.annotations.Format.R8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.ALL_MIPS;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the scene viewer in Granite, in its deferred form and with temporal anti-aliasing.
 */
@Frame
interface GraniteViewer {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(
      format = D16_UNORM,
      size = {32, 32},
      layers = 4)
  interface ShadowMap {}

  @FrameImage(
      format = R32_SFLOAT,
      size = {16, 16},
      mips = 4,
      layers = 4)
  interface ShadowPyramid {}

  @FrameImage(format = D32_SFLOAT)
  interface Depth {}

  @FrameImage(format = R32_SFLOAT, scale = 0.5, mips = ALL_MIPS)
  interface Pyramid {}

  @FrameImage(format = B10G11R11_UFLOAT_PACK32)
  interface Hdr {}

  @FrameImage(format = R8G8B8A8_SRGB)
  interface Albedo {}

  @FrameImage(format = A2B10G10R10_UNORM_PACK32)
  interface Normal {}

  @FrameImage(format = R8G8_UNORM)
  interface Pbr {}

  @FrameImage(format = R8_UNORM, clear = 1)
  interface Occlusion {}

  @FrameImage(format = R16G16_SFLOAT)
  interface Motion {}

  @FrameImage(formatOf = Hdr.class, orElse = Hdr.class)
  interface Resolved {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Accumulated {}

  @FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.5, mips = 4)
  interface Down {}

  @FrameImage(formatOf = Down.class, scale = 1.0 / 32)
  interface Bottom {}

  @FrameImage(formatOf = Down.class, scale = 0.25, mips = 3)
  interface Up {}

  @DeviceBuffer
  interface ShadowDraws {}

  @DeviceBuffer
  interface Draws {}

  @DeviceBuffer
  interface Luminance {}

  @Slice(of = ShadowMap.class, layer = TURN)
  interface Cascade {}

  @Slice(of = Accumulated.class, previousFrame = true)
  interface History {}

  @Slice(of = Bottom.class, previousFrame = true)
  interface OldBottom {}

  @Slice(of = Down.class, mip = 0)
  interface Bright {}

  @Slice(of = Down.class, mip = TURN - 1)
  interface DownFrom {}

  @Slice(of = Down.class, mip = TURN)
  interface DownTo {}

  @Slice(of = Down.class, mip = 3)
  interface DownEnd {}

  @Slice(of = Up.class, mip = 2)
  interface UpStart {}

  @Slice(of = Up.class, mip = TURN + 1)
  interface UpFrom {}

  @Slice(of = Up.class, mip = TURN)
  interface UpTo {}

  @Slice(of = Up.class, mip = 0)
  interface Glow {}

  @Skippable
  interface Sun {
    @Compute(writes = ShadowDraws.class)
    interface ShadowCull {}

    @Repeat
    @Subpass(depth = Cascade.class, indirect = ShadowDraws.class)
    interface ShadowPrepass {}

    @Compute(sampled = ShadowMap.class, writes = ShadowPyramid.class)
    interface ShadowReduce {}

    @Compute(sampled = ShadowPyramid.class, writes = ShadowDraws.class)
    interface ShadowCullLate {}

    @Repeat
    @Subpass(depth = Cascade.class, indirect = ShadowDraws.class)
    interface Shadows {}
  }

  @Compute(writes = Draws.class)
  interface Cull {}

  @Subpass(depth = Depth.class, indirect = Draws.class)
  interface Prepass {}

  @Compute(sampled = Depth.class, writes = Pyramid.class)
  interface Reduce {}

  @Compute(sampled = Pyramid.class, writes = Draws.class)
  interface CullLate {}

  @Subpass(
      color = {Hdr.class, Albedo.class, Normal.class, Pbr.class},
      depth = Depth.class,
      indirect = Draws.class)
  interface Geometry {}

  @Skippable
  @Compute(
      sampled = {Depth.class, Normal.class},
      writes = Occlusion.class)
  interface Ssao {}

  @Subpass(
      color = Hdr.class,
      input = {Albedo.class, Normal.class, Pbr.class, Depth.class},
      depth = Depth.class,
      sampled = {Occlusion.class, ShadowMap.class})
  interface Lighting {}

  @Skippable
  interface Temporal {
    @Compute(writes = Draws.class)
    interface MotionCull {}

    @Subpass(
        color = Motion.class,
        depth = Depth.class,
        depthAccess = AspectAccess.READ,
        indirect = Draws.class)
    interface Vectors {}

    @Subpass(
        color = {Resolved.class, Accumulated.class},
        sampled = {Hdr.class, Motion.class, Depth.class, History.class})
    interface Taa {}
  }

  @Compute(sampled = Resolved.class, uniforms = Luminance.class, writes = Bright.class)
  interface Threshold {}

  @Repeat
  @Compute(sampled = DownFrom.class, writes = DownTo.class)
  interface Shrink {}

  @Compute(
      sampled = {DownEnd.class, OldBottom.class},
      writes = Bottom.class)
  interface Feedback {}

  @Skippable
  @Compute(sampled = Bottom.class, writes = Luminance.class)
  interface Adapt {}

  @Compute(sampled = Bottom.class, writes = UpStart.class)
  interface Rise {}

  @Repeat(descending = true)
  @Compute(sampled = UpFrom.class, writes = UpTo.class)
  interface Grow {}

  @Subpass(
      color = Screen.class,
      sampled = {Resolved.class, Glow.class},
      uniforms = Luminance.class)
  interface Tonemap {}

  @Skippable
  @Subpass(color = Screen.class)
  interface Ui {}
}
