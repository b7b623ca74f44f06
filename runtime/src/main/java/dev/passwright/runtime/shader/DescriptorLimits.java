package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.spirv.ShaderStage;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** How many sets, and how many descriptors for one stage, a device allows. */
public final class DescriptorLimits {
  private record Limit(String name, int most, Set<Integer> types) {}

  private final int mostSets;
  private final List<Limit> perStage;

  public DescriptorLimits(VkPhysicalDeviceLimits limits) {
    mostSets = limits.maxBoundDescriptorSets();
    perStage =
        List.of(
            new Limit(
                "maxPerStageDescriptorSamplers",
                limits.maxPerStageDescriptorSamplers(),
                Set.of(VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)),
            new Limit(
                "maxPerStageDescriptorSampledImages",
                limits.maxPerStageDescriptorSampledImages(),
                Set.of(
                    VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                    VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE,
                    VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER)),
            new Limit(
                "maxPerStageDescriptorStorageImages",
                limits.maxPerStageDescriptorStorageImages(),
                Set.of(VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)),
            new Limit(
                "maxPerStageDescriptorUniformBuffers",
                limits.maxPerStageDescriptorUniformBuffers(),
                Set.of(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)),
            new Limit(
                "maxPerStageDescriptorStorageBuffers",
                limits.maxPerStageDescriptorStorageBuffers(),
                Set.of(VK_DESCRIPTOR_TYPE_STORAGE_BUFFER)));
  }

  void require(Step step, NavigableMap<Integer, List<Descriptor>> sets) {
    String exceeded = exceededBy(step, sets);
    if (exceeded != null) {
      throw new UnsupportedPassException(step.name() + ": " + exceeded + ".");
    }
  }

  /** Says which limit the step's set and these exceed, if any. */
  @Nullable String exceededBy(Step step, NavigableMap<Integer, List<Descriptor>> sets) {
    if (!sets.isEmpty() && sets.lastKey() >= Integer.toUnsignedLong(mostSets)) {
      return "the shaders use set "
          + sets.lastKey()
          + ", but maxBoundDescriptorSets is "
          + mostSets;
    }
    List<Descriptor> all = new ArrayList<>();
    sets.values().forEach(all::addAll);
    for (ImageBinding own : step.bindings()) {
      all.add(new Descriptor(own.binding(), own.descriptorType(), own.count(), own.stages()));
    }
    for (ShaderStage stage : ShaderStage.values()) {
      for (Limit limit : perStage) {
        long count = 0;
        for (Descriptor descriptor : all) {
          if ((descriptor.stages() & stage.bit) != 0 && limit.types().contains(descriptor.type())) {
            count += descriptor.count();
          }
        }
        if (count > Integer.toUnsignedLong(limit.most())) {
          return "the "
              + stage
              + " has "
              + count
              + " descriptors that count towards "
              + limit.name()
              + ", which is "
              + limit.most();
        }
      }
    }
    return null;
  }
}
