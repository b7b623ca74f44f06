package dev.passwright.runtime.frame;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.table.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Describes the textures and storage images of a step as its shaders have to see them. */
public final class StepBindings {
  private StepBindings() {}

  /**
   * The bindings, which follow those of any inputs.
   *
   * @param earlyStages the {@code VkShaderStageFlags} of an image that is also used before
   *     fragments
   */
  public static List<ImageBinding> of(
      FrameRows rows,
      NodeRow step,
      ToIntFunction<ImageRow> formats,
      ToIntFunction<ImageRow> samples,
      int earlyStages) {
    int stage =
        requireNonNull(step.work).computes()
            ? VK_SHADER_STAGE_COMPUTE_BIT
            : VK_SHADER_STAGE_FRAGMENT_BIT;
    List<ImageBinding> bindings = new ArrayList<>();
    for (NodeRow.Binding binding : step.bindings) {
      PartRow part = rows.part(binding.part());
      int format = formats.applyAsInt(part.image);
      bindings.add(
          new ImageBinding(
              binding.number(),
              part.name,
              binding.storage()
                  ? VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
                  : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
              binding.early() ? earlyStages : stage,
              part.viewType(!binding.storage()),
              format,
              Integer.lowestOneBit(Formats.aspects(format)),
              samples.applyAsInt(part.image),
              binding.reads(),
              binding.writes(),
              binding.storage() && part.mip == PartRow.ALL ? part.image.mostMips : 1));
    }
    return bindings;
  }

  /** An image's format as far as it is known with no device: its first candidate, or 0. */
  public static int likelyFormat(FrameRows rows, ImageRow image) {
    ImageRow root = image.formatOf == null ? image : rows.part(image.formatOf).image;
    return root.candidates.stream().findFirst().orElse(VK_FORMAT_UNDEFINED);
  }

  /** An image's sample count as far as it is known with no device: 0 if it comes at run time. */
  public static int likelySamples(ImageRow image) {
    return Math.max(0, image.samples);
  }
}
