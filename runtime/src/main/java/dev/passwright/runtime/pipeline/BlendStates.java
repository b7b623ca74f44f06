package dev.passwright.runtime.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ZERO;
import static org.lwjgl.vulkan.VK10.VK_BLEND_OP_ADD;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_R_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Reference;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;

/** Turns a user's blend states, one for each shader location, into one for each colour slot. */
final class BlendStates {
  private static final int ALL_COMPONENTS = 0xF;

  private BlendStates() {}

  static VkPipelineColorBlendStateCreateInfo complete(
      SubpassTarget subpass,
      @Nullable VkPipelineColorBlendStateCreateInfo given,
      BitSet unwritten,
      MemoryStack stack) {
    VkPipelineColorBlendStateCreateInfo state = VkPipelineColorBlendStateCreateInfo.calloc(stack);
    if (given != null) {
      state.set(given);
    }
    int count = subpass.row().colors.size();
    if (state.attachmentCount() != 0 && state.attachmentCount() != count) {
      throw new IllegalArgumentException(
          subpass.row().label()
              + ": the pipeline has "
              + state.attachmentCount()
              + " blend states, but the subpass has "
              + count
              + " colour locations. Give one for each, or none.");
    }
    VkPipelineColorBlendAttachmentState.Buffer byLocation =
        state.attachmentCount() == 0 ? null : state.pAttachments();
    if (byLocation == null) {
      byLocation = VkPipelineColorBlendAttachmentState.calloc(count, stack);
      byLocation.forEach(each -> each.colorWriteMask(ALL_COMPONENTS));
    }
    if (!unwritten.isEmpty()) {
      byLocation = mask(subpass, byLocation, unwritten, stack);
    }
    int firstUsed = check(subpass, byLocation);

    // Vulkan writes nothing to a slot without a location, whatever its state says. Lavapipe 25 and
    // 26 can lose the slots behind one whose write mask is 0, so that mask is kept for the driver
    // that gives such slots a location.
    DeviceFacts facts = subpass.facts();
    boolean independent = facts.has(Feature.INDEPENDENT_BLEND);
    boolean masked = independent && facts.inputsNeedLocations;
    List<Integer> locations = subpass.outputs().locations();
    var bySlot = VkPipelineColorBlendAttachmentState.calloc(locations.size(), stack);
    for (int slot = 0; slot < locations.size(); slot++) {
      int location = locations.get(slot);
      if (location != VK_ATTACHMENT_UNUSED && subpass.row().colors.get(location) != null) {
        bySlot.put(slot, byLocation.get(location));
      } else if (!masked && firstUsed >= 0) {
        bySlot.put(slot, byLocation.get(firstUsed));
        if (independent) {
          // The slot's own format may be one that cannot be blended.
          bySlot.get(slot).blendEnable(false);
        }
      }
    }
    if (independent
        && facts.losesIndependentBlend
        && !state.logicOpEnable()
        && bySlot.remaining() > 1) {
      keepByBlending(bySlot.get(0), subpass.outputs().colorFormats().get(0), facts);
    }
    return state.sType$Default().pAttachments(bySlot).attachmentCount(locations.size());
  }

  /**
   * Turns a write mask of 0 into a blend that gives what is there, if the format can be blended.
   */
  private static void keepByBlending(
      VkPipelineColorBlendAttachmentState slot, int format, DeviceFacts facts) {
    if (slot.colorWriteMask() == 0 && format != VK_FORMAT_UNDEFINED && facts.blends(format)) {
      slot.set(
          true,
          VK_BLEND_FACTOR_ZERO,
          VK_BLEND_FACTOR_ONE,
          VK_BLEND_OP_ADD,
          VK_BLEND_FACTOR_ZERO,
          VK_BLEND_FACTOR_ONE,
          VK_BLEND_OP_ADD,
          VK_COLOR_COMPONENT_R_BIT);
    }
  }

  /** A copy that leaves alone what the shader does not write, which Vulkan would make undefined. */
  private static VkPipelineColorBlendAttachmentState.Buffer mask(
      SubpassTarget subpass,
      VkPipelineColorBlendAttachmentState.Buffer states,
      BitSet unwritten,
      MemoryStack stack) {
    var masked = VkPipelineColorBlendAttachmentState.calloc(states.remaining(), stack);
    for (int location = 0; location < masked.limit(); location++) {
      if (unwritten.get(location) || subpass.row().colors.get(location) == null) {
        continue;
      }
      if (!subpass.facts().has(Feature.INDEPENDENT_BLEND)) {
        int first = unwritten.nextSetBit(0);
        throw new UnsupportedPassException(
            "%s: the fragment shader does not write %s (location %d), and keeping its contents needs %s. Enable that, or write the output."
                .formatted(
                    subpass.row().label(),
                    requireNonNull(subpass.row().colors.get(first)).row().name,
                    first,
                    Feature.INDEPENDENT_BLEND.description()));
      }
      masked.put(location, states.get(location));
    }
    return masked;
  }

  /** Returns the first location that is not a hole, or -1. */
  private static int check(
      SubpassTarget subpass, VkPipelineColorBlendAttachmentState.Buffer states) {
    DeviceFacts facts = subpass.facts();
    int first = -1;
    for (int location = 0; location < subpass.row().colors.size(); location++) {
      Reference color = subpass.row().colors.get(location);
      if (color == null) {
        continue;
      }
      first = first < 0 ? location : first;
      int format = subpass.settled().format(color.row());
      String pipeline = subpass.row().label() + ": the pipeline blends " + color.row().name;
      if (states.get(location).blendEnable() && !facts.blends(format)) {
        throw new UnsupportedPassException(
            pipeline + ", but the device cannot blend " + Formats.name(format) + ".");
      }
      if (!facts.has(Feature.INDEPENDENT_BLEND)
          && !bytes(states.get(location)).equals(bytes(states.get(first)))) {
        throw new UnsupportedPassException(
            pipeline
                + " differently from the other colours, which needs "
                + Feature.INDEPENDENT_BLEND.description()
                + ".");
      }
    }
    return first;
  }

  private static ByteBuffer bytes(VkPipelineColorBlendAttachmentState state) {
    return memByteBuffer(state.address(), VkPipelineColorBlendAttachmentState.SIZEOF);
  }
}
