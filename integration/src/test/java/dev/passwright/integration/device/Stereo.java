package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

@RenderPass
interface Stereo {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Eyes {}

  @Subpass(color = Eyes.class, viewMask = 0b11)
  interface Both {}
}
