package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_REMAINING_ARRAY_LAYERS;
import static org.lwjgl.vulkan.VK10.vkDestroyFramebuffer;

import dev.passwright.runtime.backend.TargetHandles;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.image.LaterUses;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkDevice;

/**
 * The images that a pass draws to, with their framebuffer and descriptor sets.
 *
 * <pre>{@code
 * DeferredTargets targets = pass.targets(width, height).screenImage(image).create();
 * recorder.begin(targets) ...
 * }</pre>
 *
 * <p>Threads may share them. To resize, close them and create new ones; the pass and its pipelines
 * stay.
 */
public abstract class Targets implements AutoCloseable {
  final Pass pass;
  final TargetHandles handles;
  final RenderArea wholeArea;

  /** The input descriptor set of each subpass, or 0. */
  final long[] inputSets;

  /** For each subpass, what its set holds besides the inputs. */
  final ImageDescriptor[][] textures;

  /** The attachments and textures whose images come from other passes. */
  final AttachmentRow[] linked;

  /**
   * The pass while these targets can be begun, so that one comparison checks both. Plain, because
   * closing what another thread is recording with is the user's race.
   */
  @Nullable Pass usableBy;

  /** What each begin waits for, beyond the pass's own dependencies. */
  final LaterUses laterUses;

  /** The slices of volumes, by attachment index, whose level must not be discarded; or null. */
  final @Nullable BitSet keptSlices;

  private final @Nullable Image[] images;
  private final Cleanup cleanup;
  private String closedBecause = "are closed";

  /** For generated code. */
  @SuppressWarnings("this-escape") // Images only ever call package-private final methods on it.
  protected Targets(Parts given) {
    TargetsParts parts = (TargetsParts) given;
    pass = parts.pass();
    handles = parts.handles();
    laterUses = parts.laterUses();
    cleanup = parts.cleanup();
    wholeArea = new RenderArea(0, 0, handles.width, handles.height);
    images = new Image[pass.table.attachments.size()];
    for (AttachmentRow row : pass.table.attachments) {
      Image image = parts.images().get(row);
      if (image != null) {
        hold(row, image);
      }
    }
    linked =
        pass.table.attachments.stream()
            .filter(row -> row.source != null && images[row.index] != null)
            .toArray(AttachmentRow[]::new);
    keptSlices = keptSlices();
    VkDevice vk = pass.device.vk();
    handles.framebuffer = pass.engine.createFramebuffer(handles);
    if (handles.framebuffer != VK_NULL_HANDLE) {
      cleanup.add(() -> vkDestroyFramebuffer(vk, handles.framebuffer, null));
    }
    textures =
        pass.table.subpasses.stream()
            .map(
                row ->
                    parts
                        .descriptors()
                        .getOrDefault(row.name, List.of())
                        .toArray(ImageDescriptor[]::new))
            .toArray(ImageDescriptor[][]::new);
    inputSets = createSets();

    usableBy = pass;
    cleanup.add(() -> usableBy = null);
  }

  /** The width in pixels. */
  public final int width() {
    return handles.width;
  }

  /** The height in pixels. */
  public final int height() {
    return handles.height;
  }

  /** The layers that shaders can choose from; 1 with multiview. */
  public final int layers() {
    return handles.layers;
  }

  /** The {@code VkFramebuffer}, or {@code VK_NULL_HANDLE} under dynamic rendering. */
  public final long framebuffer() {
    requireUsable();
    return handles.framebuffer;
  }

  /** The image of an attachment, or of another pass's attachment that this pass samples. */
  public final Image image(Class<?> attachment) {
    requireUsable();
    return imageOf(pass.row(attachment));
  }

  /** The {@code VkImageLayout} in which the pass leaves a kept attachment. */
  public final int finalLayout(Class<?> attachment) {
    AttachmentRow row = pass.row(attachment);
    if (row.isTransient()) {
      throw new IllegalArgumentException(
          pass.label(row) + " is not kept. Say what it is used for with after = ....");
    }
    return pass.table.after.stream()
        .filter(barrier -> barrier.image == row)
        .mapToInt(barrier -> barrier.newLayout)
        .findFirst()
        .orElse(row.finalLayout);
  }

  /**
   * The {@code VkImageLayout} for a descriptor that samples an attachment: in this pass if it is
   * one of its textures, otherwise after it.
   */
  public final int sampledLayout(Class<?> attachment) {
    AttachmentRow row = pass.row(attachment);
    if ((row.usage & VK_IMAGE_USAGE_SAMPLED_BIT) == 0) {
      throw new IllegalArgumentException(
          pass.label(row) + " is not sampled. Add SAMPLED to its after.");
    }
    return row.sampledLayout != VK_IMAGE_LAYOUT_UNDEFINED
        ? row.sampledLayout
        : finalLayout(attachment);
  }

  /**
   * Destroys the framebuffer and descriptor sets, and the allocated images that no others share.
   */
  @Override
  public final void close() {
    cleanup.close();
  }

  final Image imageOf(AttachmentRow row) {
    Image image = images[row.index];
    if (image == null) {
      throw new IllegalArgumentException(
          pass.label(row) + " has no image, because no subpass uses it.");
    }
    return image;
  }

  final void imageClosed(Image image) {
    if (usableBy != null) {
      closedBecause =
          "hold an image for "
              + pass.table.attachments.get(Arrays.asList(images).indexOf(image)).name
              + " that is closed";
      usableBy = null;
    }
  }

  /** Whether they can be begun. */
  final boolean isUsable() {
    return usableBy != null;
  }

  final void requireUsable() {
    if (usableBy == null) {
      pass.requireOpen();
      throw new IllegalStateException(
          "These targets of " + pass.table.name + " " + closedBecause + ". Create new ones.");
    }
  }

  final void requireUsableBy(Pass user) {
    if (usableBy != user) {
      user.requireOpen();
      requireUsable();
      throw new IllegalArgumentException(
          "These targets were created by another pass object, "
              + pass.variant()
              + ", than "
              + user.variant()
              + ". Create them from the pass that records.");
    }
  }

  final void requireInside(RenderArea area) {
    if (!area.fits(handles.width, handles.height)) {
      throw new IllegalArgumentException(
          pass.table.name
              + ": the render area "
              + area
              + " reaches outside the targets, which are "
              + handles.width
              + "x"
              + handles.height
              + ".");
    }
  }

  private void hold(AttachmentRow row, Image image) {
    images[row.index] = image;
    image.users.add(this);
    cleanup.add(() -> image.users.remove(this));
    handles.images[row.index] = image.handle();
    handles.levels[row.index] = image.mipLevel();
    // Barriers know no slices: a level of a volume is one subresource.
    handles.baseLayers[row.index] = image.isVolume() ? 0 : image.baseLayer();
    handles.layerCounts[row.index] =
        image.isVolume() ? VK_REMAINING_ARRAY_LAYERS : image.layerCount();
    if (row.attached) {
      handles.views[row.index] = image.view();
    }
  }

  private @Nullable BitSet keptSlices() {
    BitSet kept = new BitSet();
    for (AttachmentRow row : pass.table.attached()) {
      kept.set(
          row.index,
          imageOf(row).part.isSlice()
              && row.loadedLayout != VK_IMAGE_LAYOUT_UNDEFINED
              && row.loadableAspects == 0);
    }
    return kept.isEmpty() ? null : kept;
  }

  /** One written set for each subpass that has bindings, and 0 for the others. */
  private long[] createSets() {
    List<DescriptorSets.Contents> sets = new ArrayList<>();
    for (SubpassHandle<?> subpass : pass.subpasses) {
      List<ImageDescriptor> descriptors = new ArrayList<>();
      for (Reference input : subpass.row.inputs) {
        if (input != null) {
          Image image = imageOf(input.row());
          long view = input.stencil() ? image.stencilView() : image.sampledView();
          descriptors.add(new ImageDescriptor(view, pass.engine.inputLayout(input), 0));
        }
      }
      descriptors.addAll(List.of(textures[subpass.index()]));
      sets.add(
          new DescriptorSets.Contents(
              subpass.row.label(), subpass.inputSetLayout(), subpass.bindings, descriptors));
    }
    return DescriptorSets.create(pass.device.vk(), sets, pass.table.name, cleanup);
  }
}
