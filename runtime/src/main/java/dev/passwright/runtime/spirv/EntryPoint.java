package dev.passwright.runtime.spirv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one entry point takes and gives, after specialization.
 *
 * @param inputs its inputs by location, or null where they cannot be known
 * @param outputs its outputs by location, or null where they cannot be known
 * @param resources every descriptor that the module declares, used by this entry point or not
 * @param pushConstants the members of its block of push constants
 * @param localSize the three sizes of a workgroup, of which an unknown one is 0; or empty
 */
public record EntryPoint(
    ShaderStage stage,
    @Nullable List<Slot> inputs,
    @Nullable List<Slot> outputs,
    List<Resource> resources,
    List<PushMember> pushConstants,
    List<Integer> localSize) {

  /**
   * The share of an input or output in one location.
   *
   * @param components a bit for each of the location's four 32-bit components that it takes
   * @param bits the width of its scalars
   * @param continued whether it is the second location of a wide 64-bit vector
   * @param index 1 for the second source of blending
   * @param reach of reading an input, or writing an output
   */
  public record Slot(
      String name,
      int location,
      int components,
      Numeric numeric,
      int bits,
      boolean continued,
      int index,
      Reach reach) {}

  /**
   * A variable that a descriptor backs.
   *
   * @param descriptorType the {@code VkDescriptorType} that fits it best, or {@link #UNKNOWN}
   * @param count its descriptors, or {@link #UNKNOWN}, as for an array without a size
   * @param used of any use, even a query of its size
   * @param read of reading an image's texels
   * @param written of writing an image's texels
   */
  public record Resource(
      String name,
      int set,
      int binding,
      int descriptorType,
      int count,
      @Nullable ImageType image,
      Reach used,
      Reach read,
      Reach written) {
    public static final int UNKNOWN = -1;
  }

  /**
   * How a shader declares an image.
   *
   * @param viewType the {@code VkImageViewType} that it needs, or -1 for a texel buffer
   * @param format the {@code VkFormat} that it states, or {@code VK_FORMAT_UNDEFINED}
   * @param inputIndex its {@code input_attachment_index}, or -1
   */
  public record ImageType(
      int viewType, boolean multisampled, Numeric numeric, int format, int inputIndex) {}

  /** The bytes of a member, from {@code offset} up to {@code end}. */
  public record PushMember(String name, int offset, int end, Reach used) {}
}
