package dev.passwright.runtime.shader;

import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.spirv.ShaderStage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A subpass or a compute step, as its shaders see it.
 *
 * @param colors by location, with null for a hole; a format is 0 where it is not known
 * @param set the number of its descriptor set, which exists if there are {@code bindings}
 * @param bindings of which one with 0 samples may get any number, and one with format 0 any format
 * @param openFormats the bindings whose format is one of several, all of one numeric type
 */
public record Step(
    String name,
    boolean computes,
    List<@Nullable Color> colors,
    int set,
    List<ImageBinding> bindings,
    Set<Integer> openFormats) {

  /** A colour attachment. */
  public record Color(String name, int format) {}

  /** Whether the set of this number is the step's, and so not the user's. */
  public boolean ownsSet(int number) {
    return number == set && !bindings.isEmpty();
  }

  /** Says what does not fit, and what to change. */
  public IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(name + ": " + problem + ".");
  }

  boolean runs(ShaderStage stage) {
    return computes == (stage == ShaderStage.COMPUTE);
  }

  @Nullable ImageBinding binding(int number) {
    for (ImageBinding binding : bindings) {
      if (binding.binding() == number) {
        return binding;
      }
    }
    return null;
  }
}
