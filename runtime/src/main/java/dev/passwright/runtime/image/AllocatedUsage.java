package dev.passwright.runtime.image;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.SubpassRow;
import java.util.List;
import java.util.function.IntPredicate;

/** Chooses the usage flags of the images that targets allocate. */
public final class AllocatedUsage {
  /** What a pass that continues an image may want of it, unknown to the pass that allocates it. */
  private static final int CONTINUED =
      VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
          | VK_IMAGE_USAGE_SAMPLED_BIT
          | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;

  private AllocatedUsage() {}

  /**
   * Whether lazily allocated memory can hold an attachment that is neither loaded nor kept.
   *
   * @param splitsSubpasses whether the driver ends its own pass at each subpass and barrier, as
   *     MoltenVK does. It neither stores nor loads such memory, so the contents would be lost.
   */
  public static boolean staysOnTile(PassTable table, AttachmentRow row, boolean splitsSubpasses) {
    List<SubpassRow> users = table.subpasses.stream().filter(subpass -> subpass.uses(row)).toList();
    return !splitsSubpasses || (users.size() == 1 && !users.get(0).dependsOnItself);
  }

  /**
   * The usage of a kept attachment: what it needs, and each wish that the device grants.
   *
   * @param wishes what the user wants of all kept images
   */
  public static int kept(AttachmentRow row, int wishes, IntPredicate supported) {
    return withWishes(row.usage, wishes | (row.continuable ? CONTINUED : 0), supported);
  }

  /** The usage that an image needs, with each wish that the device grants. */
  public static int withWishes(int needed, int wishes, IntPredicate supported) {
    int usage = needed;
    for (int open = wishes & ~VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
        open != 0;
        open &= open - 1) {
      int more = usage | Integer.lowestOneBit(open);
      if (supported.test(more)) {
        usage = more;
      }
    }
    return usage;
  }
}
