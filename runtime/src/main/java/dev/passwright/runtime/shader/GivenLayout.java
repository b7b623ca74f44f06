package dev.passwright.runtime.shader;

import dev.passwright.runtime.descriptor.PipelineLayout.Push;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;

/**
 * What the user said of a pipeline's layout.
 *
 * @param sets how many sets it has, with the step's; or {@link #DERIVED} or {@link #UNKNOWN}
 * @param contents the bindings of those sets that are known, by number
 * @param pushes its ranges, or null if they are derived or unknown
 */
public record GivenLayout(
    int sets, Map<Integer, List<Descriptor>> contents, @Nullable List<Push> pushes) {
  /** The user has no sets but those that the shaders declare. */
  public static final int DERIVED = -1;

  /** The layout is only a handle. */
  public static final int UNKNOWN = Integer.MAX_VALUE;

  /** What a description tells: the number of sets, and the ranges. */
  static GivenLayout of(VkPipelineLayoutCreateInfo info) {
    List<Push> pushes = new ArrayList<>();
    var ranges = info.pPushConstantRanges();
    if (ranges != null) {
      ranges.forEach(
          range -> pushes.add(new Push(range.stageFlags(), range.offset(), range.size())));
    }
    return new GivenLayout(info.setLayoutCount(), Map.of(), pushes);
  }

  /** Whether a set is the user's own, and may hold anything. */
  boolean isOpaque(int set) {
    return set < sets && !contents.containsKey(set);
  }
}
