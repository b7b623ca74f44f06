package demo;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

@RenderPass
public interface Deferred {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(format = R8G8B8A8_UNORM)                 interface Albedo {}
  @Attachment(format = R16G16B16A16_SFLOAT)            interface Normal {}
  @Attachment(format = {D32_SFLOAT, D16_UNORM})        interface Depth {}

  @Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class)
  interface Geometry {}

  @Subpass(input = {Albedo.class, Normal.class, Depth.class}, color = Screen.class)
  interface Lighting {}
}
