package dev.passwright.benchmarks.creating;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** One subpass to create pipelines for. */
@RenderPass
interface Lit {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Screen {}

  @Subpass(color = Screen.class)
  interface Draw {}
}
