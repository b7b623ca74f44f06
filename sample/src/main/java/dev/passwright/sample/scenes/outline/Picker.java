package dev.passwright.sample.scenes.outline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.sample.engine.Engine;
import dev.passwright.sample.engine.HostBuffer;
import dev.passwright.sample.engine.Input.Cursor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkMemoryBarrier;

/** Finds the prop under the cursor. The answer is read when the slot is next used, with no wait. */
final class Picker {
  private static final int NOTHING = 0;

  private final VkCommandBuffer commands;
  private final HostBuffer answer;

  Picker(Engine engine, VkCommandBuffer commands) {
    this.commands = commands;
    answer = engine.createBuffer(Integer.BYTES, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    answer.bytes().putInt(NOTHING);
  }

  Optional<Integer> takeIndex() {
    int id = answer.bytes().getInt();
    answer.bytes().putInt(NOTHING);
    return id == NOTHING ? Optional.empty() : Optional.of(id - 1);
  }

  void copyUnder(@Nullable Cursor cursor, OutlineTargets targets) {
    if (cursor == null || !cursor.isInside(targets.width(), targets.height())) {
      return;
    }
    try (MemoryStack stack = stackPush()) {
      var pixel = VkBufferImageCopy.calloc(1, stack);
      pixel.imageSubresource().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).layerCount(1);
      pixel.imageOffset().set(cursor.x(), cursor.y(), 0);
      pixel.imageExtent().set(1, 1, 1);
      // The image needs no barrier: `after = TRANSFER_SOURCE` has seen to that.
      int layout = targets.finalLayout(Outline.Id.class);
      vkCmdCopyImageToBuffer(commands, targets.idImage().handle(), layout, answer.handle(), pixel);

      var toHost = VkMemoryBarrier.calloc(1, stack).sType$Default();
      toHost.srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT).dstAccessMask(VK_ACCESS_HOST_READ_BIT);
      vkCmdPipelineBarrier(
          commands,
          VK_PIPELINE_STAGE_TRANSFER_BIT,
          VK_PIPELINE_STAGE_HOST_BIT,
          0,
          toHost,
          null,
          null);
    }
  }
}
