package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** Five subpasses, which is more classes than the JIT compiler guesses between at a call. */
@RenderPass
interface Layers {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Screen {}

  @Subpass(color = Screen.class)
  interface Sky {}

  @Subpass(color = Screen.class)
  interface Terrain {}

  @Subpass(color = Screen.class)
  interface Props {}

  @Subpass(color = Screen.class)
  interface Water {}

  @Subpass(color = Screen.class)
  interface Overlay {}
}
