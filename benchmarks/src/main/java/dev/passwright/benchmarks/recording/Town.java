package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.*;

/** A game's frame of 25 steps, with cascades, three mip chains, a history and five switches. */
@Frame
interface Town {
  // spotless:off
  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)     interface Screen {}
  @FrameImage(format = D16_UNORM, size = {64, 64}, layers = 4)      interface Shadow {}
  @FrameImage(format = D32_SFLOAT)                                  interface Depth {}
  @FrameImage(format = R32_SFLOAT, scale = 0.5, mips = 5)           interface Pyramid {}
  @FrameImage(format = R8G8B8A8_UNORM)                              interface Albedo {}
  @FrameImage(format = R16G16B16A16_SFLOAT)                         interface Normal {}
  @FrameImage(format = R32_SFLOAT, scale = 0.5)                     interface Noisy {}
  @FrameImage(format = R32_SFLOAT, scale = 0.5, clear = 1)          interface Occlusion {}
  @FrameImage(format = R16G16B16A16_SFLOAT)                         interface Hdr {}
  @FrameImage(format = R16G16B16A16_SFLOAT, mips = 5)               interface Behind {}
  @FrameImage(format = R16G16B16A16_SFLOAT)                         interface Smooth {}
  @FrameImage(format = R16G16B16A16_SFLOAT, orElse = Smooth.class)  interface Focused {}
  @FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.5, mips = 5)  interface Glow {}
  @FrameImage(format = R8G8B8A8_UNORM)                              interface Ldr {}
  @DeviceBuffer                                                     interface Draws {}
  @DeviceBuffer                                                     interface Exposure {}

  @Slice(of = Shadow.class, layer = TURN)         interface Cascade {}
  @Slice(of = Pyramid.class, mip = 0)             interface Base {}
  @Slice(of = Pyramid.class, mip = TURN)          interface Coarse {}
  @Slice(of = Pyramid.class, mip = TURN - 1)      interface Fine {}
  @Slice(of = Behind.class, mip = 0)              interface Sharp {}
  @Slice(of = Behind.class, mip = TURN)           interface Rough {}
  @Slice(of = Behind.class, mip = TURN - 1)       interface Sharper {}
  @Slice(of = Smooth.class, previousFrame = true) interface History {}
  @Slice(of = Glow.class, mip = 0)                interface Top {}
  @Slice(of = Glow.class, mip = TURN)             interface Level {}
  @Slice(of = Glow.class, mip = TURN - 1)         interface Larger {}
  @Slice(of = Glow.class, mip = TURN + 1)         interface Smaller {}

  @Transfer(to = Draws.class)                                           interface Reset {}
  @Repeat @Subpass(depth = Cascade.class)                               interface Shadows {}
  @Subpass(depth = Depth.class)                                         interface Occluders {}
  @Compute(sampled = Depth.class, writes = Base.class)                  interface Seed {}
  @Repeat @Compute(sampled = Fine.class, writes = Coarse.class)         interface Reduce {}
  @Compute(sampled = Pyramid.class, reads = Draws.class, writes = Draws.class) interface Cull {}
  @Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class, indirect = Draws.class)
  interface Geometry {}

  @Skippable interface Ambient {
    @Compute(sampled = {Depth.class, Normal.class}, writes = Noisy.class) interface Probe {}
    @Compute(sampled = Noisy.class, writes = Occlusion.class)             interface Denoise {}
  }

  @Subpass(color = Hdr.class,
      sampled = {Albedo.class, Normal.class, Depth.class, Shadow.class, Occlusion.class})
  interface Lighting {}
  @Skippable @Compute(sampled = Depth.class, reads = Hdr.class, writes = Hdr.class) interface Fog {}
  @Transfer(from = Hdr.class, to = Sharp.class)                         interface Grab {}
  @Repeat @Transfer(from = Sharper.class, to = Rough.class)             interface Roughen {}
  @Subpass(color = Hdr.class, depth = Depth.class, sampled = Behind.class) interface Glass {}
  @Subpass(color = Hdr.class, depth = Depth.class)                      interface Sparks {}
  @Compute(sampled = {Hdr.class, History.class}, writes = Smooth.class) interface Taa {}
  @Skippable @Compute(sampled = Smooth.class, writes = Focused.class)   interface Focus {}
  @Compute(sampled = Focused.class, writes = Exposure.class)            interface Meter {}

  @Skippable interface Bloom {
    @Subpass(color = Top.class, sampled = Focused.class)                interface Bright {}
    @Repeat @Subpass(color = Level.class, sampled = Larger.class)       interface Shrink {}
    @Repeat(descending = true) @Subpass(color = Level.class, sampled = Smaller.class)
    interface Grow {}
  }

  @Subpass(color = Ldr.class, sampled = {Focused.class, Top.class}, uniforms = Exposure.class)
  interface Tonemap {}
  @Subpass(color = Screen.class, sampled = Ldr.class)                   interface Sharpen {}
  @Subpass(color = Screen.class)                                        interface Menu {}
  @Skippable @Subpass(color = Screen.class)                             interface Console {}
  // spotless:on
}
