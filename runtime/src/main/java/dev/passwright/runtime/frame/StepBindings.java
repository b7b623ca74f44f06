package dev.passwright.runtime.frame;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_ALL;

import dev.passwright.runtime.descriptor.ImageBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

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
              part.sampledAspect(format),
              samples.applyAsInt(part.image),
              binding.reads(),
              binding.writes(),
              binding.storage() && part.mip == PartRow.ALL ? part.image.mostMips : 1));
    }
    return bindings;
  }

  /**
   * The bindings as far as they are known with no device. A format is the first candidate, and 0
   * stands for a format or sample count that comes at run time.
   */
  public static List<ImageBinding> declared(FrameRows rows, NodeRow step) {
    return of(
        rows,
        step,
        image -> candidates(rows, image).stream().findFirst().orElse(VK_FORMAT_UNDEFINED),
        image -> Math.max(0, image.samples),
        VK_SHADER_STAGE_ALL);
  }

  /** The numbers of the bindings whose format the device picks among several. */
  public static Set<Integer> withOpenFormat(FrameRows rows, NodeRow step) {
    return step.bindings.stream()
        .filter(binding -> candidates(rows, rows.part(binding.part()).image).size() > 1)
        .map(NodeRow.Binding::number)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static List<Integer> candidates(FrameRows rows, ImageRow image) {
    return image.formatOf == null
        ? image.candidates
        : candidates(rows, rows.part(image.formatOf).image);
  }
}
