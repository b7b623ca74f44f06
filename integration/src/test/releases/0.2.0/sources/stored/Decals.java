package stored;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

/** Depth that is tested and sampled, and so stored late. */
@RenderPass
interface Decals {
  @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
  interface Image {}

  @Attachment(continues = Game.Shadow.Map.class, after = SAMPLED, store = Store.STORE)
  interface Depth {}

  @Subpass(color = Image.class, depth = Depth.class, sampled = Depth.class)
  interface Project {}
}
