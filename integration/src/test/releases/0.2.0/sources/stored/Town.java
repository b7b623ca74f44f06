package stored;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.DeviceBuffer;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/** A declared frame with each kind of step. The green of Lit reaches Screen through a stand-in. */
@Frame
public interface Town {
  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE) interface Screen {}
  @FrameImage(format = D32_SFLOAT, size = {4, 4}, layers = 2)   interface Sun {}
  @FrameImage(format = R8G8B8A8_UNORM, clear = {0, 1, 0, 1})    interface Lit {}
  @FrameImage(format = R8G8B8A8_UNORM, orElse = Lit.class)      interface Smooth {}
  @FrameImage(format = R8G8B8A8_UNORM, mips = 3)                interface Chain {}
  @Slice(of = Sun.class, layer = TURN)                          interface Cascade {}
  @Slice(of = Smooth.class, previousFrame = true)               interface History {}
  @Slice(of = Chain.class, mip = 0)                             interface Top {}
  @Slice(of = Chain.class, mip = 2)                             interface Last {}
  @Slice(of = Chain.class, mip = TURN)                          interface Level {}
  @Slice(of = Chain.class, mip = TURN - 1)                      interface Larger {}
  @DeviceBuffer                                                 interface Draws {}

  @Compute(writes = Draws.class)                                                   interface Cull {}
  @Repeat @Subpass(depth = Cascade.class)                                          interface Cast {}
  @Subpass(color = Lit.class, sampled = Sun.class, indirect = Draws.class)         interface Shade {}
  @Skippable @Compute(sampled = {Lit.class, History.class}, writes = Smooth.class) interface Taa {}
  @Transfer(from = Smooth.class, to = Top.class)                                   interface Copy {}
  @Repeat @Transfer(from = Larger.class, to = Level.class)                         interface Shrink {}
  @Transfer(from = Last.class, to = Screen.class)                                  interface Show {}
}
