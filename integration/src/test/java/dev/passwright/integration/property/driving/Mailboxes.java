package dev.passwright.integration.property.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Mailbox;
import dev.passwright.integration.property.judging.Plane;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.*;

/**
 * Puts each {@code @Dependency} to use: its source writes a piece of a buffer that its destination
 * reads, and nothing else orders the two.
 */
final class Mailboxes implements AutoCloseable {
  static final int SLOT_BYTES = 256;

  private static final String OUTSIDE = "External";
  private static final int FIRST_SPARE = 64;
  private static final int SLOTS = 512;

  private final VkDevice vk;
  private final long buffer;
  private final long memory;
  private final IntBuffer mapped;
  private int nextSpare = FIRST_SPARE;

  Mailboxes(VkDevice vk) {
    this.vk = vk;
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      int transfer = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
      var info = VkBufferCreateInfo.calloc(stack).sType$Default().size((long) SLOTS * SLOT_BYTES);
      info.usage(VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | transfer);
      buffer = Descriptors.created(vkCreateBuffer(vk, info, null, out), out);
      var needs = VkMemoryRequirements.calloc(stack);
      vkGetBufferMemoryRequirements(vk, buffer, needs);
      // The first memory type of both software drivers is coherent; the layer would object.
      var allocation = VkMemoryAllocateInfo.calloc(stack).sType$Default();
      allocation.allocationSize(needs.size());
      memory = Descriptors.created(vkAllocateMemory(vk, allocation, null, out), out);
      assertThat(vkBindBufferMemory(vk, buffer, memory, 0)).isZero();
      PointerBuffer address = stack.mallocPointer(1);
      assertThat(vkMapMemory(vk, memory, 0, VK_WHOLE_SIZE, 0, address)).isZero();
      mapped = address.getIntBuffer(0, SLOTS * SLOT_BYTES / Integer.BYTES);
    }
  }

  static long offset(Mailbox box, int frame) {
    return (2L * box.index() + frame) * SLOT_BYTES;
  }

  long buffer() {
    return buffer;
  }

  void empty() {
    MemoryUtil.memSet(mapped, 0);
    nextSpare = FIRST_SPARE;
  }

  /** The offset of a slot that nothing else in this run touches. */
  long spare() {
    return (long) nextSpare++ * SLOT_BYTES;
  }

  void post(VkCommandBuffer commands, Declaration pass, int frame) {
    for (Mailbox box : Mailbox.of(pass)) {
      if (box.writer().equals(OUTSIDE)) {
        vkCmdFillBuffer(commands, buffer, offset(box, frame), SLOT_BYTES, box.letter(frame));
      }
    }
  }

  void collect(VkCommandBuffer commands, Declaration pass, int frame) {
    for (Mailbox box : Mailbox.of(pass)) {
      if (box.reader().equals(OUTSIDE)) {
        try (MemoryStack stack = stackPush()) {
          var copy = VkBufferCopy.calloc(1, stack).srcOffset(offset(box, frame));
          vkCmdCopyBuffer(commands, buffer, buffer, copy.dstOffset(spare()).size(SLOT_BYTES));
        }
      }
    }
  }

  void assertDelivered(Declaration pass, int frame) {
    for (Mailbox box : Mailbox.of(pass)) {
      int[] letters = new int[Plane.PIXELS];
      mapped.get((int) offset(box, frame) / Integer.BYTES, letters);
      assertThat(letters).as("%s in frame %d", box, frame).containsOnly(box.letter(frame));
    }
  }

  @Override
  public void close() {
    vkDestroyBuffer(vk, buffer, null);
    vkFreeMemory(vk, memory, null);
  }
}
