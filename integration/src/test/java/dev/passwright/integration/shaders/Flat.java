package dev.passwright.integration.shaders;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

@RenderPass
interface Flat {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Color {}

  @Subpass(color = Color.class)
  interface Draw {}
}
