package dev.passwright.integration.frames.published;

import static dev.passwright.annotations.Format.D24_UNORM_S8_UINT;
import static dev.passwright.annotations.Format.D32_SFLOAT_S8_UINT;
import static dev.passwright.annotations.Format.R16G16B16A16_SFLOAT;
import static dev.passwright.annotations.Format.R16G16_SFLOAT;
import static dev.passwright.annotations.Format.R32G32B32A32_SFLOAT;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.annotations.FrameImage.ALL_MIPS;
import static dev.passwright.annotations.FrameImage.RUNTIME_SIZE;
import static dev.passwright.annotations.Slice.OUTER_TURN;
import static dev.passwright.annotations.Slice.TURN;
import static dev.passwright.annotations.Use.PRESENT;
import static dev.passwright.annotations.Use.SAMPLED;

import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Transfer;

/**
 * The shape of the image-based lighting example in Sascha Willems' Vulkan examples. The bake runs
 * once, and its images outlive a resize.
 */
@Frame
interface ImageLighting {
  @FrameImage(format = RUNTIME_COLOR, after = PRESENT)
  interface Screen {}

  @FrameImage(format = {D32_SFLOAT_S8_UINT, D24_UNORM_S8_UINT})
  interface Depth {}

  @FrameImage(format = R16G16B16A16_SFLOAT, size = RUNTIME_SIZE, cube = true, before = SAMPLED)
  interface Environment {}

  @FrameImage(
      format = R16G16_SFLOAT,
      size = {32, 32},
      kept = true)
  interface Brdf {}

  @FrameImage(
      format = R32G32B32A32_SFLOAT,
      size = {64, 64},
      mips = ALL_MIPS,
      cube = true,
      kept = true)
  interface Diffuse {}

  @FrameImage(
      format = R16G16B16A16_SFLOAT,
      size = {128, 128},
      mips = ALL_MIPS,
      cube = true,
      kept = true)
  interface Glossy {}

  @FrameImage(
      formatOf = Diffuse.class,
      size = {64, 64})
  interface DiffuseScratch {}

  @FrameImage(
      formatOf = Glossy.class,
      size = {128, 128})
  interface GlossyScratch {}

  @Slice(of = Diffuse.class, mip = OUTER_TURN, layer = TURN)
  interface DiffuseFace {}

  @Slice(of = Glossy.class, mip = OUTER_TURN, layer = TURN)
  interface GlossyFace {}

  @Skippable
  interface Bake {
    @Subpass(color = Brdf.class)
    interface Table {}

    @Repeat
    interface DiffuseMips {
      @Repeat
      interface DiffuseFaces {
        @Subpass(
            color = DiffuseScratch.class,
            clears = DiffuseScratch.class,
            sampled = Environment.class)
        interface Convolve {}

        @Transfer(from = DiffuseScratch.class, to = DiffuseFace.class, crop = true)
        interface PlaceDiffuse {}
      }
    }

    @Repeat
    interface GlossyMips {
      @Repeat
      interface GlossyFaces {
        @Subpass(
            color = GlossyScratch.class,
            clears = GlossyScratch.class,
            sampled = Environment.class)
        interface Filter {}

        @Transfer(from = GlossyScratch.class, to = GlossyFace.class, crop = true)
        interface PlaceGlossy {}
      }
    }
  }

  @Subpass(
      color = Screen.class,
      depth = Depth.class,
      sampled = {Environment.class, Diffuse.class, Brdf.class, Glossy.class})
  interface Scene {}
}
