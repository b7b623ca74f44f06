package dev.passwright.benchmarks.recording;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** A frame with each kind of subpass, of clear value and of link between passes. */
@Frame({Game.Shadow.class, Game.World.class, Game.Overlay.class})
interface Game {
  @RenderPass(name = "Shadow")
  interface Shadow {
    @Attachment(format = D16_UNORM, after = SAMPLED)
    interface Map {}

    @Subpass(depth = Map.class)
    interface Cast {}
  }

  @RenderPass(name = "World")
  interface World {
    @Attachment(format = R8G8B8A8_UNORM, after = ATTACHMENT)
    interface Color {}

    @Attachment(format = R8_UINT)
    interface Id {}

    @Subpass(color = Id.class, sampled = Shadow.Map.class)
    interface Mark {}

    @Subpass(
        input = {Id.class, Color.class},
        color = Color.class)
    interface Shade {}
  }

  @RenderPass(name = "Overlay")
  interface Overlay {
    @Attachment(continues = World.Color.class, after = TRANSFER_SOURCE)
    interface Screen {}

    @Subpass(color = Screen.class, contents = Contents.SECONDARY)
    interface Draw {}
  }
}
