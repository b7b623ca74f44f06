package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Colour and depth in one subpass, which every driver runs on both back ends. */
@RenderPass
interface Forward {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Color {}

  @Attachment(format = D32_SFLOAT)
  interface Depth {}

  @Subpass(color = Color.class, depth = Depth.class)
  interface Main {}
}
