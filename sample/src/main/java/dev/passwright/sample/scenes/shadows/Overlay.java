package dev.passwright.sample.scenes.shadows;

import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.BoundTexture;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Draws over the finished picture, as a user interface would. */
@RenderPass(bind = @BoundTexture(Sun.ShadowMap.class))
interface Overlay {
  @Attachment(continues = Lit.Screen.class, after = PRESENT)
  interface Screen {}

  @Subpass(color = Screen.class, sampled = Sun.ShadowMap.class)
  interface Draw {}
}
