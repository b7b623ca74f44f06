package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.B10G11R11_UFLOAT_PACK32;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R16G16_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.RUNTIME_SIZE;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/**
 * The shape of a forward 3D camera in Bevy. Each effect hands on the picture before it when it is
 * off.
 */
@Frame
interface BevyCamera {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(
      format = D32_SFLOAT,
      size = {32, 32},
      layers = 4)
  interface Sun {}

  @FrameImage(
      format = D32_SFLOAT,
      size = {16, 16},
      cube = true)
  interface Point {}

  @FrameImage(format = D32_SFLOAT)
  interface Depth {}

  @FrameImage(format = D32_SFLOAT)
  interface EarlyDepth {}

  @FrameImage(format = R16G16_SFLOAT)
  interface Motion {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Main {}

  @FrameImage(formatOf = Main.class, orElse = Main.class)
  interface Steady {}

  @FrameImage(formatOf = Main.class, orElse = Steady.class)
  interface Mapped {}

  @FrameImage(formatOf = Main.class, orElse = Mapped.class)
  interface Smooth {}

  @FrameImage(formatOf = Main.class)
  interface Accumulated {}

  @FrameImage(format = B10G11R11_UFLOAT_PACK32, size = RUNTIME_SIZE, mips = 8)
  interface Glow {}

  @Slice(of = Sun.class, layer = TURN)
  interface Cascade {}

  @Slice(of = Point.class, layer = TURN)
  interface Face {}

  @Slice(of = Accumulated.class, previousFrame = true)
  interface History {}

  @Slice(of = Glow.class, mip = 0)
  interface Top {}

  @Slice(of = Glow.class, mip = TURN)
  interface Level {}

  @Slice(of = Glow.class, mip = TURN - 1)
  interface Larger {}

  @Slice(of = Glow.class, mip = TURN + 1)
  interface Smaller {}

  @Skippable
  @Subpass(color = Motion.class, depth = Depth.class)
  interface Prepass {}

  @Skippable
  @Transfer(from = Depth.class, to = EarlyDepth.class)
  interface CopyDepth {}

  @Skippable
  @Repeat
  @Subpass(depth = Cascade.class)
  interface SunShadow {}

  @Skippable
  @Repeat
  @Subpass(depth = Face.class)
  interface PointShadow {}

  @Subpass(
      color = Main.class,
      depth = Depth.class,
      sampled = {Sun.class, Point.class})
  interface Opaque {}

  @Skippable
  @Subpass(
      color = Main.class,
      depth = Depth.class,
      sampled = {Sun.class, Point.class})
  interface Transparent {}

  @Skippable
  @Subpass(
      color = {Steady.class, Accumulated.class},
      sampled = {Main.class, Motion.class, EarlyDepth.class, History.class})
  interface Taa {}

  @Skippable
  interface Bloom {
    @Subpass(color = Top.class, sampled = Steady.class)
    interface Bright {}

    @Repeat
    @Subpass(color = Level.class, sampled = Larger.class)
    interface Shrink {}

    @Repeat(descending = true)
    @Subpass(color = Level.class, sampled = Smaller.class)
    interface Grow {}

    @Subpass(color = Steady.class, sampled = Top.class)
    interface Add {}
  }

  @Skippable
  @Subpass(color = Mapped.class, sampled = Steady.class)
  interface Tonemap {}

  @Skippable
  @Subpass(color = Smooth.class, sampled = Mapped.class)
  interface Fxaa {}

  @Subpass(color = Screen.class, sampled = Smooth.class)
  interface Upscale {}
}
