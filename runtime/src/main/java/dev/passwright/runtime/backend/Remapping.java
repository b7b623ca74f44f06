package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryUtil.memPutAddress;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;

import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.ScopeRow;
import dev.passwright.runtime.table.SubpassRow;
import java.util.Arrays;
import java.util.BitSet;
import org.lwjgl.vulkan.VkBaseInStructure;
import org.lwjgl.vulkan.VkRenderingAttachmentLocationInfoKHR;
import org.lwjgl.vulkan.VkRenderingInputAttachmentIndexInfoKHR;

/**
 * Tells Vulkan which slots of a scope a subpass's shader locations and input indices mean.
 *
 * @param locations a {@code VkRenderingAttachmentLocationInfo}, or 0 if the scope needs none
 * @param inputs a {@code VkRenderingInputAttachmentIndexInfo}, or 0 if the scope needs none yet
 */
record Remapping(long locations, long inputs) {
  static Remapping of(SettledPass settled, ScopeRow scope, SubpassRow subpass, Memory memory) {
    // Indices stay set until the scope ends, and every later pipeline has to match them.
    boolean indexed =
        scope.subpasses.stream()
            .anyMatch(other -> other.index <= subpass.index && other.hasInputs());
    return new Remapping(
        scope.remapsLocations() ? locations(settled, scope, subpass, memory) : 0,
        indexed ? inputs(settled, scope, subpass, memory) : 0);
  }

  /** Links the structs ahead of {@code next} and returns the head. */
  long chain(long next) {
    return link(locations, link(inputs, next));
  }

  private static long link(long struct, long next) {
    if (struct == 0) {
      return next;
    }
    memPutAddress(struct + VkBaseInStructure.PNEXT, next);
    return struct;
  }

  private static long locations(
      SettledPass settled, ScopeRow scope, SubpassRow subpass, Memory memory) {
    int[] locations = scope.positionsIn(subpass.colors);
    if (settled.facts().inputsNeedLocations) {
      locateInputs(locations, scope.positionsIn(subpass.inputs));
    }
    return VkRenderingAttachmentLocationInfoKHR.create(
            memory.allocate(VkRenderingAttachmentLocationInfoKHR.SIZEOF))
        .sType$Default()
        .colorAttachmentCount(scope.colors.size())
        .pColorAttachmentLocations(memory.ints(locations))
        .address();
  }

  /**
   * Gives each slot that is only read a spare location. Its write mask is 0, so it stays intact.
   */
  private static void locateInputs(int[] locations, int[] inputIndices) {
    BitSet taken = new BitSet();
    Arrays.stream(locations).filter(at -> at != VK_ATTACHMENT_UNUSED).forEach(taken::set);
    for (int slot = 0; slot < locations.length; slot++) {
      if (locations[slot] == VK_ATTACHMENT_UNUSED && inputIndices[slot] != VK_ATTACHMENT_UNUSED) {
        locations[slot] = taken.nextClearBit(0);
        taken.set(locations[slot]);
      }
    }
  }

  private static long inputs(
      SettledPass settled, ScopeRow scope, SubpassRow subpass, Memory memory) {
    int depth = VK_ATTACHMENT_UNUSED;
    int stencil = VK_ATTACHMENT_UNUSED;
    for (int i = 0; scope.depth != null && i < subpass.inputs.size(); i++) {
      Reference input = subpass.inputs.get(i);
      if (input != null && input.row() == scope.depth.image().row()) {
        if (settled.aspectRead(input) == VK_IMAGE_ASPECT_STENCIL_BIT) {
          stencil = i;
        } else {
          depth = i;
        }
      }
    }
    return VkRenderingInputAttachmentIndexInfoKHR.create(
            memory.allocate(VkRenderingInputAttachmentIndexInfoKHR.SIZEOF))
        .sType$Default()
        .colorAttachmentCount(scope.colors.size())
        .pColorAttachmentInputIndices(memory.ints(scope.positionsIn(subpass.inputs)))
        .pDepthInputAttachmentIndex(memory.ints(depth))
        .pStencilInputAttachmentIndex(memory.ints(stencil))
        .address();
  }
}
