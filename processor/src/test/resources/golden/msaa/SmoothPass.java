package demo;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

@RenderPass
public interface SmoothPass {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(formatOf = Screen.class, samples = Attachment.RUNTIME_SAMPLES, clear = {0.1, 0.2, 0.3})
  interface Color {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL, samples = Attachment.RUNTIME_SAMPLES) interface Depth {}

  @Subpass(depth = Depth.class) interface Prepass {}

  @Subpass(color = Color.class, depth = Depth.class, depthAccess = AspectAccess.READ,
      resolve = @Resolve(from = Color.class, to = Screen.class), contents = Contents.SECONDARY)
  interface Shade {}
}
