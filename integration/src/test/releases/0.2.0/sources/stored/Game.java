package stored;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

/** A frame that has most of what a pass can declare. */
@Frame({Game.Shadow.class, Game.Scene.class, Game.Overlay.class})
public interface Game {
  @RenderPass(name = "Shadow")
  interface Shadow {
    @Attachment(format = {D32_SFLOAT, D16_UNORM}, after = {SAMPLED, ATTACHMENT})
    interface Map {}

    @Subpass(depth = Map.class)
    interface Cast {}
  }

  @RenderPass(name = "Scene")
  interface Scene {
    @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT)
    interface Lit {}

    @Attachment(formatOf = Lit.class, samples = Attachment.RUNTIME_SAMPLES, clear = {0, 1, 0, 1})
    interface Smooth {}

    @Attachment(format = {D24_UNORM_S8_UINT, D32_SFLOAT_S8_UINT}, samples = Attachment.RUNTIME_SAMPLES)
    interface Depth {}

    @Subpass(depth = Depth.class)
    interface Prepass {}

    @Subpass(
        color = Smooth.class,
        depth = Depth.class,
        depthAccess = AspectAccess.READ,
        sampled = Shadow.Map.class,
        resolve = @Resolve(from = Smooth.class, to = Lit.class))
    interface Shade {}
  }

  @RenderPass(name = "Overlay")
  interface Overlay {
    @Attachment(continues = Scene.Lit.class, after = TRANSFER_SOURCE)
    interface Screen {}

    @Attachment(format = R8_UINT, clear = 255, after = TRANSFER_SOURCE)
    interface Id {}

    @Subpass(color = {Screen.class, Unused.class, Id.class})
    interface Widgets {}

    @Subpass(color = Screen.class, contents = Contents.SECONDARY)
    interface Text {}
  }
}
