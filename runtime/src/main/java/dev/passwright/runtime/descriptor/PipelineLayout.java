package dev.passwright.runtime.descriptor;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE_LAYOUT;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineLayout;

import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;

/**
 * A {@code VkPipelineLayout} of a graphics or compute pipeline, with what is known of it. Its
 * checks allocate nothing unless they throw.
 */
public final class PipelineLayout {
  /** A range of push constants. */
  public record Push(int stages, int offset, int size) {
    @Override
    public String toString() {
      return "bytes " + offset + " to " + ((long) offset + size) + " for " + stageNames(stages);
    }
  }

  /**
   * A descriptor set layout.
   *
   * @param dynamicOffsets how many dynamic buffers it has, or {@link #UNKNOWN}
   */
  public record SetLayout(long handle, int dynamicOffsets) {
    public static final int UNKNOWN = -1;

    /** A layout that the user created. */
    public static SetLayout foreign(long handle) {
      return new SetLayout(handle, UNKNOWN);
    }
  }

  /** By the number of the stage's bit. */
  private static final List<String> STAGES =
      List.of(
          "VERTEX",
          "TESSELLATION_CONTROL",
          "TESSELLATION_EVALUATION",
          "GEOMETRY",
          "FRAGMENT",
          "COMPUTE",
          "TASK",
          "MESH");

  public final long handle;
  private final String owner;

  /** False for a layout of the user's, which may have any sets and ranges. */
  private final boolean known;

  private final SetLayout[] sets;
  private final Push[] pushes;

  /** The sets below this number exist, and may be bound without dynamic offsets. */
  private final int plainSets;

  /** A push of these stages within these bytes fits, so most pushes need no search. */
  private final int usualStages;

  private final int usualStart;
  private final int usualEnd;

  private PipelineLayout(
      long handle, String owner, boolean known, List<SetLayout> sets, List<Push> pushes) {
    this.handle = handle;
    this.owner = owner;
    this.known = known;
    this.sets = sets.toArray(SetLayout[]::new);
    this.pushes = pushes.toArray(Push[]::new);
    plainSets =
        known
            ? (int) sets.stream().takeWhile(set -> set.dynamicOffsets <= 0).count()
            : Integer.MAX_VALUE;
    Push usual =
        pushes.stream()
            .filter(push -> fits(push.stages, push.offset, push.size))
            .findFirst()
            .orElse(new Push(0, 0, 0));
    usualStages = usual.stages;
    usualStart = usual.offset;
    usualEnd = usual.offset + usual.size;
  }

  /** A layout that the user created, of which only the rules for all layouts can be checked. */
  public static PipelineLayout foreign(long handle, String owner) {
    return new PipelineLayout(handle, owner, false, List.of(), List.of());
  }

  /**
   * Creates a layout that lives until {@code cleanup} is closed. Messages start with {@code owner}.
   */
  public static PipelineLayout create(
      VkDevice vk,
      VkPhysicalDeviceLimits limits,
      List<SetLayout> sets,
      List<Push> pushes,
      String owner,
      Cleanup cleanup) {
    if (sets.size() > Integer.toUnsignedLong(limits.maxBoundDescriptorSets())) {
      throw new UnsupportedPassException(
          owner
              + ": the pipeline has "
              + sets.size()
              + " descriptor sets, but maxBoundDescriptorSets is "
              + limits.maxBoundDescriptorSets()
              + ".");
    }
    for (Push push : pushes) {
      if ((long) push.offset + push.size > Integer.toUnsignedLong(limits.maxPushConstantsSize())) {
        throw new UnsupportedPassException(
            owner
                + ": the pipeline has push constants in "
                + push
                + ", but maxPushConstantsSize is "
                + limits.maxPushConstantsSize()
                + ".");
      }
    }
    try (MemoryStack stack = stackPush()) {
      var ranges = VkPushConstantRange.calloc(pushes.size(), stack);
      pushes.forEach(push -> ranges.get().set(push.stages, push.offset, push.size));
      VkPipelineLayoutCreateInfo info =
          VkPipelineLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pSetLayouts(stack.longs(sets.stream().mapToLong(SetLayout::handle).toArray()))
              .pPushConstantRanges(ranges.flip());
      long[] layout = {0};
      Calls.check(vkCreatePipelineLayout(vk, info, null, layout), "vkCreatePipelineLayout", owner);
      cleanup.add(() -> vkDestroyPipelineLayout(vk, layout[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_PIPELINE_LAYOUT, layout[0], owner);
      return new PipelineLayout(layout[0], owner, true, sets, pushes);
    }
  }

  /** Its set layouts; none for a {@link #foreign} layout. */
  public List<SetLayout> sets() {
    return List.of(sets);
  }

  /** Its ranges; none for a {@link #foreign} layout. */
  public List<Push> pushes() {
    return List.of(pushes);
  }

  /** The stages that have the push constant at {@code offset}. It throws if there are none. */
  public int stagesAt(int offset) {
    int stages = 0;
    for (Push range : pushes) {
      if (offset >= range.offset && offset < range.offset + range.size) {
        stages |= range.stages;
      }
    }
    if (stages == 0) {
      throw refuse(
          known
              ? "cannot push to byte " + offset + ": the pipeline has " + ranges()
              : "the pipeline's layout is your own, so its stages are not known. Give them to pushConstants");
    }
    return stages;
  }

  /** Throws unless {@code vkCmdPushConstants} may be given these arguments. */
  public void requirePush(int stages, int offset, int size) {
    if (stages != usualStages
        || offset < usualStart
        || size <= 0
        || size > usualEnd - offset
        || ((offset | size) & 3) != 0) {
      requireUnusualPush(stages, offset, size);
    }
  }

  /** Throws unless {@code vkCmdBindDescriptorSets} may be given these arguments. */
  public void requireSets(int first, int count, int dynamicOffsets) {
    if (first < 0 || count > plainSets - first || dynamicOffsets != 0) {
      requireUnusualSets(first, count, dynamicOffsets);
    }
  }

  /**
   * Throws unless {@code VK_NULL_HANDLE} may be bound, as with the layouts of pipeline libraries.
   */
  public void requireOptionalSet(int set) {
    if (known) {
      throw refuse("the descriptor set to bind as set " + set + " is VK_NULL_HANDLE");
    }
  }

  private void requireUnusualPush(int stages, int offset, int size) {
    // VUID-vkCmdPushConstants-offset-00368, -size-00369, -size-arraylength,
    // -stageFlags-requiredbitmask
    if (stages == 0 || offset < 0 || size <= 0 || ((offset | size) & 3) != 0) {
      throw refuse(
          "cannot push "
              + new Push(stages, offset, size)
              + ". A push needs a stage, and an offset and a size that are multiples of 4");
    }
    if (known && !fits(stages, offset, size)) {
      throw refuse(
          "cannot push " + new Push(stages, offset, size) + ": the pipeline has " + ranges());
    }
  }

  private String ranges() {
    return pushes.length == 0
        ? "no push constants. Declare them with pushConstants on its builder"
        : pushes().stream().map(Push::toString).collect(Collectors.joining(", and "))
            + ". Stay within a range, and name exactly the stages that have those bytes";
  }

  /** VUID-vkCmdPushConstants-offset-01795 and -01796. A stage has one range at most. */
  private boolean fits(int stages, int offset, int size) {
    long end = (long) offset + size;
    int covered = 0;
    for (Push range : pushes) {
      int rangeEnd = range.offset + range.size;
      if (offset < rangeEnd && end > range.offset && (range.stages & ~stages) != 0) {
        return false;
      }
      if (offset >= range.offset && end <= rangeEnd) {
        covered |= range.stages;
      }
    }
    return (stages & ~covered) == 0;
  }

  private void requireUnusualSets(int first, int count, int dynamicOffsets) {
    // VUID-vkCmdBindDescriptorSets-firstSet-00360
    if (first < 0 || (known && count > sets.length - first)) {
      throw refuse(
          "cannot bind descriptor set "
              + (first < 0 ? first : Math.max(first, sets.length))
              + (first < 0
                  ? ": sets are numbered from 0"
                  : ": the pipeline's layout has "
                      + sets.length
                      + (sets.length == 1 ? " set" : " sets")
                      + ". Declare it with setLayouts on the pipeline's builder"));
    }
    if (!known) {
      return;
    }
    // VUID-vkCmdBindDescriptorSets-dynamicOffsetCount-00359
    int needed = 0;
    for (int set = first; set < first + count; set++) {
      if (sets[set].dynamicOffsets == SetLayout.UNKNOWN) {
        return;
      }
      needed += sets[set].dynamicOffsets;
    }
    if (needed != dynamicOffsets) {
      throw refuse(
          "the descriptor sets from "
              + first
              + " on take "
              + needed
              + " dynamic offsets, not "
              + dynamicOffsets
              + ". Give one for each dynamic buffer");
    }
  }

  private IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(owner + ": " + problem + ".");
  }

  private static String stageNames(int stages) {
    if (stages == 0 || stages >>> STAGES.size() != 0) {
      return "the stages 0x" + Integer.toHexString(stages);
    }
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < STAGES.size(); bit++) {
      if ((stages >> bit & 1) != 0) {
        names.add(STAGES.get(bit));
      }
    }
    return String.join(" | ", names);
  }
}
