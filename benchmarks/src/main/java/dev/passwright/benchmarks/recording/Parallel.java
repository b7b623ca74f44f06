package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** One subpass whose commands come from secondary buffers. */
@RenderPass
interface Parallel {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Screen {}

  @Subpass(color = Screen.class, contents = Contents.SECONDARY)
  interface Draw {}
}
