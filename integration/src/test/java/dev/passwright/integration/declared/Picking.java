package dev.passwright.integration.declared;

import static dev.passwright.annotations.Format.R32_UINT;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Transfer;

/** Uploads a palette, marks pixels by an indirect dispatch, and reads some back. */
@Frame
interface Picking {
  @DeviceBuffer
  interface Staging {}

  @DeviceBuffer
  interface Groups {}

  @DeviceBuffer
  interface Picked {}

  @FrameImage(
      format = R32_UINT,
      size = {2, 1})
  interface Palette {}

  @FrameImage(format = R32_UINT)
  interface Ids {}

  @Transfer(from = Staging.class, to = Palette.class)
  interface Upload {}

  @Transfer(to = Groups.class)
  interface Count {}

  @Compute(sampled = Palette.class, reads = Ids.class, writes = Ids.class, indirect = Groups.class)
  interface Mark {}

  @Skippable
  @Transfer(from = Ids.class, to = Picked.class)
  interface Pick {}
}
