package dev.passwright.sample.scenes.deferred;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_SRGB;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Format.X8_D24_UNORM_PACK32;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;

// spotless:off
/** Only the screen is kept. The rest lives and dies inside the pass. */
@RenderPass(inputSet = 1)
public interface Deferred {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT)    interface Screen {}
  @Attachment(format = R8G8B8A8_SRGB)                     interface Albedo {}
  @Attachment(format = R16G16B16A16_SFLOAT)               interface Normal {}
  @Attachment(format = R16G16B16A16_SFLOAT)               interface Radiance {}
  @Attachment(format = {D32_SFLOAT, X8_D24_UNORM_PACK32}) interface Depth {}

  @Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class)
  interface Geometry {}

  @Subpass(input = {Albedo.class, Normal.class, Depth.class}, color = Radiance.class)
  interface Lighting {}

  @Subpass(color = Radiance.class, depth = Depth.class, depthAccess = AspectAccess.READ)
  interface Glass {}

  @Subpass(input = Radiance.class, color = Screen.class)
  interface ToneMapping {}
}
// spotless:on
