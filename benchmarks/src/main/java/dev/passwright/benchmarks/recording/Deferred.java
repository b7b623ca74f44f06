package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** The README's pass. There is no swapchain, so its picture is kept for a copy. */
@RenderPass
interface Deferred {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Screen {}

  @Attachment(format = R8G8B8A8_UNORM)
  interface Albedo {}

  @Attachment(format = R16G16B16A16_SFLOAT)
  interface Normal {}

  @Attachment(format = D32_SFLOAT)
  interface Depth {}

  @Subpass(
      color = {Albedo.class, Normal.class},
      depth = Depth.class)
  interface Geometry {}

  @Subpass(
      input = {Albedo.class, Normal.class, Depth.class},
      color = Screen.class)
  interface Lighting {}
}
