package dev.passwright.integration.shaders;

import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R32_SFLOAT;
import static dev.passwright.annotations.Format.R32_SINT;
import static dev.passwright.annotations.Format.R32_UINT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.SAMPLED;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/** A subpass and a compute step that use an image of every kind, in every way. */
@Frame(inputSet = 1)
interface Kinds {
  @FrameImage(
      format = R8G8B8A8_UNORM,
      clear = {0, 1, 0, 1})
  interface Plain {}

  @FrameImage(format = R8G8B8A8_UNORM, layers = 2)
  interface Layers {}

  @FrameImage(
      format = R8G8B8A8_UNORM,
      size = {4, 4},
      layers = 6,
      cube = true)
  interface Sky {}

  @FrameImage(format = R8G8B8A8_UNORM, samples = 4)
  interface Samples {}

  @FrameImage(format = R32_UINT, clear = 7)
  interface Ids {}

  @FrameImage(format = R32_SFLOAT)
  interface Heights {}

  @FrameImage(format = R32_SINT, after = TRANSFER_SOURCE)
  interface Counts {}

  @FrameImage(
      format = {R8G8B8A8_UNORM, R16G16B16A16_SFLOAT},
      size = {4, 4},
      mips = 2,
      after = SAMPLED)
  interface Levels {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Marks {}

  @FrameImage(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
  interface Color {}

  @FrameImage(format = R32_UINT, after = TRANSFER_SOURCE)
  interface Picked {}

  @Transfer(to = Plain.class)
  interface ClearPlain {}

  @Transfer(to = Layers.class)
  interface ClearLayers {}

  @Transfer(to = Sky.class)
  interface ClearSky {}

  @Transfer(to = Heights.class)
  interface ClearHeights {}

  @Transfer(to = Counts.class)
  interface ClearCounts {}

  @Subpass(color = Samples.class)
  interface Cover {}

  @Subpass(color = Ids.class)
  interface Label {}

  /** A group, so that the step is not nested beside its images. */
  @Skippable
  interface Shade {
    @Subpass(
        color = {Color.class, Picked.class},
        input = Ids.class,
        sampled = {Plain.class, Layers.class, Sky.class, Samples.class},
        reads = {Heights.class, Counts.class},
        writes = {Counts.class, Marks.class},
        inVertexShader = {Plain.class, Heights.class})
    interface Draw {}
  }

  @Compute(
      sampled = {Plain.class, Layers.class, Sky.class, Samples.class, Ids.class},
      reads = {Heights.class, Counts.class},
      writes = {Counts.class, Marks.class, Levels.class})
  interface Work {}
}
