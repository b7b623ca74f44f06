package stored;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

/** Views, inputs, a preserved attachment, a feedback loop and a dependency of the user's. */
@RenderPass(correlatedViews = 0b11)
interface Stereo {
  @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED)
  interface Image {}

  @Attachment(format = R8G8B8A8_UNORM, clear = {0.25, 0.5, 1e-3, 1})
  interface Albedo {}

  @Attachment(format = R16G16B16A16_SFLOAT)
  interface Light {}

  @Subpass(color = Albedo.class, viewMask = 0b11)
  interface Geometry {}

  @Subpass(input = {Unused.class, Albedo.class}, color = Light.class, viewMask = 0b11)
  interface Lighting {}

  @Subpass(input = Light.class, color = Light.class, viewMask = 0b11)
  interface Fog {}

  @Subpass(
      input = {Albedo.class, Light.class},
      color = Image.class,
      viewMask = 0b11,
      dependencies =
          @Dependency(
              from = Geometry.class,
              srcStage = Stage.FRAGMENT_SHADER,
              srcAccess = Access.SHADER_WRITE,
              dstStage = Stage.FRAGMENT_SHADER,
              dstAccess = Access.SHADER_READ))
  interface Compose {}
}
