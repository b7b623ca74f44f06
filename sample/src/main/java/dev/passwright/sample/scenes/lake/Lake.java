package dev.passwright.sample.scenes.lake;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.FrameImage.RUNTIME_SIZE;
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

/**
 * Every image and step of the scene. All barriers, layouts and image descriptors follow from it.
 */
// spotless:off
@Frame(inputSet = 1)
public interface Lake {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)              interface Screen {}
  @FrameImage(format = D16_UNORM, size = RUNTIME_SIZE, layers = 4)  interface Shadow {}
  @FrameImage(format = R16G16B16A16_SFLOAT, clear = {0, 0, 0, 0})   interface Mirror {}
  @FrameImage(format = D32_SFLOAT, clear = 0)                       interface MirrorDepth {}
  @FrameImage(format = D32_SFLOAT, clear = 0)                       interface Depth {}
  @FrameImage(format = R16G16B16A16_SFLOAT)                         interface Hdr {}
  @FrameImage(format = R16G16B16A16_SFLOAT, orElse = Hdr.class)     interface Smooth {}
  @FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.5, mips = 6)  interface Glow {}
  @DeviceBuffer                                                     interface Draws {}
  @DeviceBuffer                                                     interface Visible {}

  @Slice(of = Shadow.class, layer = TURN)          interface Cascade {}
  @Slice(of = Shadow.class, compare = true)        interface Sunlight {}
  @Slice(of = Smooth.class, previousFrame = true)  interface History {}
  @Slice(of = Glow.class, mip = 0)                 interface Top {}
  @Slice(of = Glow.class, mip = TURN)              interface Level {}
  @Slice(of = Glow.class, mip = TURN - 1)          interface Larger {}
  @Slice(of = Glow.class, mip = TURN + 1)          interface Smaller {}

  @Compute(writes = {Draws.class, Visible.class})
  interface Cull {}

  @Skippable @Repeat
  @Subpass(depth = Cascade.class, indirect = Draws.class, vertices = Visible.class)
  interface Shadows {}

  @Skippable
  @Subpass(color = Mirror.class, depth = MirrorDepth.class, sampled = Sunlight.class,
      indirect = Draws.class, vertices = Visible.class)
  interface Reflect {}

  @Subpass(color = Hdr.class, depth = Depth.class, sampled = {Sunlight.class, Mirror.class},
      indirect = Draws.class, vertices = Visible.class, overwrites = Hdr.class)
  interface Draw {}

  @Skippable @Subpass(color = Hdr.class, sampled = {Sunlight.class, Depth.class})
  interface Sunbeams {}

  @Skippable @Compute(sampled = {Hdr.class, Depth.class, History.class}, writes = Smooth.class)
  interface Taa {}

  @Skippable interface Bloom {
    @Subpass(color = Top.class, sampled = Smooth.class)            interface Bright {}
    @Repeat @Subpass(color = Level.class, sampled = Larger.class)  interface Shrink {}
    @Repeat(descending = true)
    @Subpass(color = Level.class, sampled = Smaller.class)         interface Grow {}
  }

  @Subpass(color = Screen.class, sampled = {Smooth.class, Top.class}, overwrites = Screen.class)
  interface Tonemap {}
}
// spotless:on
