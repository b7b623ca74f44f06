package dev.passwright.integration.frames;

import static dev.passwright.annotations.Format.D16_UNORM;
import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Use.ATTACHMENT;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.annotations.Use.SAMPLED;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

/** A shadow map, a scene that samples it, and an overlay that continues the scene's images. */
@Frame({Game.Shadow.class, Game.Scene.class, Game.Overlay.class})
interface Game {
  @RenderPass(name = "Shadow")
  interface Shadow {
    @Attachment(format = D32_SFLOAT, after = SAMPLED)
    interface Distance {}

    @Subpass(depth = Distance.class)
    interface Cast {}
  }

  @RenderPass(name = "Scene")
  interface Scene {
    @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT)
    interface Color {}

    @Attachment(
        format = {D32_SFLOAT, D16_UNORM},
        after = ATTACHMENT)
    interface Depth {}

    @Subpass(color = Color.class, depth = Depth.class, sampled = Shadow.Distance.class)
    interface Lit {}
  }

  @RenderPass(name = "Overlay")
  interface Overlay {
    @Attachment(continues = Scene.Color.class, after = PRESENT)
    interface Screen {}

    @Attachment(continues = Scene.Depth.class)
    interface Depth {}

    @Subpass(color = Screen.class, depth = Depth.class, depthAccess = AspectAccess.READ)
    interface Markers {}
  }
}
