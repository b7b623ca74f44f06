package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

@RenderPass
interface Triangle {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @Subpass(color = Screen.class)
  interface Main {}
}
