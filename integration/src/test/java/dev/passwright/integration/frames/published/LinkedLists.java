package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/**
 * The shape of the order-independent transparency example in Sascha Willems' Vulkan examples. A
 * subpass without attachments builds a list for each pixel.
 */
@Frame
interface LinkedLists {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(format = R32_UINT, clear = 0xFFFFFFFFL)
  interface Heads {}

  @DeviceBuffer
  interface Counter {}

  @DeviceBuffer
  interface Nodes {}

  @Transfer(to = Heads.class)
  interface ClearHeads {}

  @Transfer(to = Counter.class)
  interface ClearCounter {}

  @Subpass(
      reads = Heads.class,
      writes = {Heads.class, Counter.class, Nodes.class})
  interface Gather {}

  @Subpass(
      color = Screen.class,
      depth = Depth.class,
      reads = {Heads.class, Nodes.class})
  interface Compose {}
}
