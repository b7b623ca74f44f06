package dev.passwright.sample.scenes.shadows;

import static dev.passwright.annotations.Format.D16_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Use.SAMPLED;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

// spotless:off
/** How far each of the sun's rays gets. */
@RenderPass
interface Sun {
  @Attachment(format = {D32_SFLOAT, D16_UNORM}, after = SAMPLED)
  interface ShadowMap {}

  @Subpass(depth = ShadowMap.class)
  interface Cast {}
}
// spotless:on
