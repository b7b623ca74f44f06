package dev.passwright.runtime.image;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TRANSFER_BIT;

import dev.passwright.runtime.table.AttachmentRow;
import java.util.Map;

/**
 * What the frame before may still be doing to the images that a pass starts and others continue.
 *
 * <p>A pass is compiled without knowing who continues its images, and may be recorded before they
 * exist. Its own dependencies wait for draws. The last pass may also leave an image for a copy, a
 * compute shader or the storage writes of a fragment shader, so each begin waits for those of them
 * that the image's usage allows.
 *
 * @param stages the {@code VkPipelineStageFlags} to wait for; 0 if there is nothing
 */
public record LaterUses(int stages, int access) {
  /** Nothing to wait for. */
  public static final LaterUses NONE = new LaterUses(0, 0);

  /** The later uses of a pass's images. */
  public static LaterUses of(Map<AttachmentRow, ImagePart> images) {
    int usage =
        images.entrySet().stream()
            .filter(entry -> entry.getKey().continuable && entry.getKey().source == null)
            .mapToInt(entry -> entry.getValue().shape().usage())
            .reduce(0, (a, b) -> a | b);
    return new LaterUses(
        when(
                usage,
                VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
                VK_PIPELINE_STAGE_TRANSFER_BIT)
            | when(
                usage,
                VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT,
                VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT)
            | when(usage, VK_IMAGE_USAGE_STORAGE_BIT, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT),
        when(usage, VK_IMAGE_USAGE_TRANSFER_DST_BIT, VK_ACCESS_TRANSFER_WRITE_BIT)
            | when(usage, VK_IMAGE_USAGE_STORAGE_BIT, VK_ACCESS_SHADER_WRITE_BIT));
  }

  private static int when(int usage, int anyOf, int bit) {
    return (usage & anyOf) == 0 ? 0 : bit;
  }
}
