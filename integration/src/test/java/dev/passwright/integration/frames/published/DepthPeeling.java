package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.Repeat.RUNTIME;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;

/**
 * The shape of the depth peeling sample in the Khronos Vulkan-Samples: one step, for 1 to 8 turns.
 */
@Frame
interface DepthPeeling {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      layers = 8,
      clear = {0, 0, 0, 0})
  interface Layers {}

  @FrameImage(format = D32_SFLOAT)
  interface Front {}

  @FrameImage(format = D32_SFLOAT)
  interface Depth {}

  @Slice(of = Layers.class, layer = TURN)
  interface Layer {}

  @Slice(of = Front.class, previousTurn = true)
  interface Peeled {}

  @Repeat(RUNTIME)
  @Subpass(color = Layer.class, depth = Front.class, sampled = Peeled.class)
  interface Peel {}

  @Subpass(color = Screen.class, depth = Depth.class, sampled = Layers.class)
  interface Combine {}
}
