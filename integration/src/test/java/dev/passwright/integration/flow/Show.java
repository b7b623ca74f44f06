package dev.passwright.integration.flow;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;

/** The declared frame that the cases record. */
@Frame
public interface Show {
  @FrameImage(format = R8G8B8A8_UNORM, after = Use.SAMPLED)
  interface Screen {}

  @FrameImage(format = R8G8B8A8_UNORM)
  interface Glow {}

  @DeviceBuffer
  interface Draws {}

  @Compute(writes = Draws.class)
  interface Cull {}

  @Subpass(color = Screen.class, indirect = Draws.class)
  interface World {}

  @Skippable
  @Repeat(2)
  interface Bloom {
    @Subpass(color = Glow.class, sampled = Screen.class)
    interface Spread {}

    @Subpass(color = Screen.class, sampled = Glow.class)
    interface Add {}
  }
}
