package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Subpass;

/** Two cleared attachments, with a resolve target between them. */
@RenderPass
interface Smooth {
  @Attachment(
      format = R8G8B8A8_UNORM,
      samples = Attachment.RUNTIME_SAMPLES,
      clear = {0, 0, 1, 1})
  interface Color {}

  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Resolved {}

  @Attachment(format = D32_SFLOAT, samples = Attachment.RUNTIME_SAMPLES, clear = 0.75)
  interface Depth {}

  @Subpass(
      color = Color.class,
      depth = Depth.class,
      resolve = @Resolve(from = Color.class, to = Resolved.class))
  interface Main {}
}
