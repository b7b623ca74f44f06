package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** One subpass to draw in. */
@RenderPass
interface Forward {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Screen {}

  @Subpass(color = Screen.class)
  interface Draw {}
}
