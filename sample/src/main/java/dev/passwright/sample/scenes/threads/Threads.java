package dev.passwright.sample.scenes.threads;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Format.X8_D24_UNORM_PACK32;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Its recorder can execute secondary command buffers, and cannot draw. */
@RenderPass
public interface Threads {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @Attachment(format = {D32_SFLOAT, X8_D24_UNORM_PACK32})
  interface Depth {}

  @Subpass(color = Screen.class, depth = Depth.class, contents = Contents.SECONDARY)
  interface Draw {}
}
