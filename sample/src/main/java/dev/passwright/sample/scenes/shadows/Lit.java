package dev.passwright.sample.scenes.shadows;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Format.X8_D24_UNORM_PACK32;
import static dev.passwright.annotations.Use.ATTACHMENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.BoundTexture;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** The world, lit through the shadow map. */
@RenderPass(inputSet = 1, bind = @BoundTexture(Sun.ShadowMap.class))
interface Lit {
  @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT)
  interface Screen {}

  @Attachment(format = {D32_SFLOAT, X8_D24_UNORM_PACK32})
  interface Depth {}

  @Subpass(color = Screen.class, depth = Depth.class, sampled = Sun.ShadowMap.class)
  interface Draw {}
}
