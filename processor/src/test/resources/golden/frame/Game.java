package demo;

import static dev.passwright.annotations.Format.*;
import static dev.passwright.annotations.Use.*;

import dev.passwright.annotations.*;

@Frame({Shadow.class, Scene.class, Overlay.class})
interface Game {}

@RenderPass
interface Shadow {
  @Attachment(format = D16_UNORM, after = SAMPLED) interface Map {}
  @Subpass(depth = Map.class) interface Cast {}
}

@RenderPass
interface Scene {
  @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT) interface Color {}
  @Subpass(color = Color.class, sampled = Shadow.Map.class) interface Draw {}
}

@RenderPass
interface Overlay {
  @Attachment(continues = Scene.Color.class, after = TRANSFER_SOURCE) interface Color {}
  @Subpass(color = Color.class) interface Draw {}
}
