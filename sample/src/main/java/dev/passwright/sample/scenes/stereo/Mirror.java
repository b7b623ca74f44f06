package dev.passwright.sample.scenes.stereo;

import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.BoundTexture;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Shows on a screen what a headset would. */
@RenderPass(bind = @BoundTexture(value = Eyes.Color.class, array = true))
interface Mirror {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @Subpass(color = Screen.class, sampled = Eyes.Color.class)
  interface Draw {}
}
