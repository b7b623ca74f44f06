package dev.passwright.sample.scenes.triangle;

import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

// spotless:off
/** Clears the screen, draws to it and presents it. */
@RenderPass
public interface Triangle {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}

  @Subpass(color = Screen.class) interface Draw {}
}
// spotless:on
