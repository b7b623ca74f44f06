package dev.passwright.sample.scenes.outline;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

// spotless:off
/** One subpass marks the chosen piece in the stencil, and the next draws around the mark. */
@RenderPass
public interface Outline {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)          interface Screen {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE)       interface Id {}
  @Attachment(format = {D24_UNORM_S8_UINT, D32_SFLOAT_S8_UINT}) interface Depth {}

  @Subpass(color = {Screen.class, Id.class}, depth = Depth.class)
  interface Draw {}

  @Subpass(color = Screen.class, depth = Depth.class, depthAccess = AspectAccess.READ)
  interface Rim {}
}
// spotless:on
