package dev.passwright.integration.flow;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;

/** The pass that most cases record. */
@RenderPass
public interface Scene {
  @Attachment(format = Format.R8G8B8A8_UNORM, after = Use.TRANSFER_SOURCE)
  interface Color {}

  @Subpass(color = Color.class)
  interface Geometry {}

  @Subpass(color = Color.class)
  interface Lighting {}
}
