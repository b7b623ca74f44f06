package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;

/** Culling, cascades, temporal anti-aliasing, bloom and tone mapping. */
@Frame
public interface Game {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(
      format = D32_SFLOAT,
      size = {32, 32},
      layers = 4)
  interface Shadow {}

  @FrameImage(format = D32_SFLOAT)
  interface Depth {}

  @FrameImage(format = R16G16B16A16_SFLOAT)
  interface Hdr {}

  @FrameImage(format = R16G16B16A16_SFLOAT, orElse = Hdr.class)
  interface Smooth {}

  @FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.5, mips = 6)
  interface Glow {}

  @DeviceBuffer
  interface Draws {}

  @Slice(of = Shadow.class, layer = TURN)
  interface Cascade {}

  @Slice(of = Smooth.class, previousFrame = true)
  interface History {}

  @Slice(of = Glow.class, mip = 0)
  interface Top {}

  @Slice(of = Glow.class, mip = TURN)
  interface Level {}

  @Slice(of = Glow.class, mip = TURN - 1)
  interface Larger {}

  @Slice(of = Glow.class, mip = TURN + 1)
  interface Smaller {}

  @Compute(writes = Draws.class)
  interface Cull {}

  @Repeat
  @Subpass(depth = Cascade.class)
  interface Shadows {}

  @Subpass(color = Hdr.class, depth = Depth.class, sampled = Shadow.class, indirect = Draws.class)
  interface Scene {}

  @Skippable
  @Compute(
      sampled = {Hdr.class, History.class},
      writes = Smooth.class)
  interface Taa {}

  @Skippable
  interface Bloom {
    @Subpass(color = Top.class, sampled = Smooth.class)
    interface Bright {}

    @Repeat
    @Subpass(color = Level.class, sampled = Larger.class)
    interface Shrink {}

    @Repeat(descending = true)
    @Subpass(color = Level.class, sampled = Smaller.class)
    interface Grow {}
  }

  @Subpass(
      color = Screen.class,
      sampled = {Smooth.class, Top.class})
  interface Tonemap {}
}
