package demo;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

@RenderPass
interface Triangle {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Subpass(color = Screen.class) interface Draw {}
}
