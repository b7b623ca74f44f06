package dev.passwright.sample.scenes.stereo;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_SRGB;
import static dev.passwright.annotations.Format.X8_D24_UNORM_PACK32;
import static dev.passwright.annotations.Use.SAMPLED;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Each draw goes to two layers, one for each eye. */
@RenderPass(correlatedViews = 0b11)
interface Eyes {
  @Attachment(format = R8G8B8A8_SRGB, after = SAMPLED)
  interface Color {}

  @Attachment(format = {D32_SFLOAT, X8_D24_UNORM_PACK32})
  interface Depth {}

  @Subpass(color = Color.class, depth = Depth.class, viewMask = 0b11)
  interface Draw {}
}
