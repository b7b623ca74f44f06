package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_IMAGE_VIEW;
import static org.lwjgl.vulkan.VK10.vkCreateImageView;
import static org.lwjgl.vulkan.VK10.vkDestroyImageView;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.table.Formats;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageViewCreateInfo;

/**
 * One mip level, and a range of layers, of a Vulkan image. A wrapped or created image starts as
 * level 0 with all its layers; {@link #level} and {@link #layers} give other parts of it.
 */
public final class Image implements AutoCloseable {
  /** A level and layers, counted in the whole image. */
  private record Range(int level, int firstLayer, int layers) {}

  /** The state that the parts of an image share. */
  private record Whole(
      VkDevice vk,
      Cleanup cleanup,
      long handle,
      ImageShape shape,
      String name,
      Map<Range, Image> parts) {}

  /** The targets that hold this image, and stop working when it is closed. Under the lock. */
  final Set<Targets> users = new LinkedHashSet<>();

  /** How many targets share it, if they allocated it. It goes with the last of them. */
  int sharers;

  /** What later passes do to it, which the pass that starts it anew has to wait for. */
  int laterStages;

  int laterAccess;

  private final Whole whole;
  private final Cleanup cleanup;
  private final Range range;
  private final Map<Integer, Long> viewsByAspects = new HashMap<>();

  Image(VkDevice vk, Cleanup cleanup, long handle, ImageShape shape, String name) {
    this(
        new Whole(vk, cleanup, handle, shape, name, new HashMap<>()),
        cleanup,
        new Range(0, 0, shape.layers()));
  }

  private Image(Whole whole, Cleanup cleanup, Range range) {
    this.whole = whole;
    this.cleanup = cleanup;
    this.range = range;
    whole.parts.put(range, this);
    cleanup.add(
        () -> {
          whole.parts.remove(range);
          users.forEach(targets -> targets.imageClosed(this));
        });
  }

  /** The {@code VkImage}. */
  public long handle() {
    cleanup.requireOpen(whole.name);
    return whole.handle;
  }

  /** The {@code VkFormat}. */
  public int format() {
    return whole.shape.format();
  }

  /** The width of this level. */
  public int width() {
    return Math.max(1, whole.shape.width() >> range.level);
  }

  /** The height of this level. */
  public int height() {
    return Math.max(1, whole.shape.height() >> range.level);
  }

  /** Samples per pixel. */
  public int samples() {
    return whole.shape.samples();
  }

  /** The {@code VkImageUsageFlags}. */
  public int usage() {
    return whole.shape.usage();
  }

  /** The {@code VkImageAspectFlags} of the format. */
  public int aspects() {
    return Formats.aspects(format());
  }

  /** Which level of the Vulkan image this is. */
  public int mipLevel() {
    return range.level;
  }

  /** Which layer of the Vulkan image is the first here. */
  public int baseLayer() {
    return range.firstLayer;
  }

  /** The number of layers. */
  public int layerCount() {
    return range.layers;
  }

  /** The same layers of another mip level. */
  public Image level(int level) {
    if (level < 0 || level >= whole.shape.levels()) {
      throw new IllegalArgumentException(
          whole.name
              + " has "
              + whole.shape.levels()
              + " mip levels, so there is no level "
              + level
              + ".");
    }
    return part(new Range(level, range.firstLayer, range.layers));
  }

  /** One of these layers. */
  public Image layer(int layer) {
    return layers(layer, 1);
  }

  /** Some of these layers. */
  public Image layers(int first, int count) {
    if (first < 0 || count <= 0 || count > range.layers - first) {
      throw new IllegalArgumentException(
          whole.name
              + " has "
              + range.layers
              + " layers, so there are no "
              + count
              + " from layer "
              + first
              + " on.");
    }
    return part(new Range(range.level, range.firstLayer + first, count));
  }

  /** A {@code VkImageView} of all aspects; a 2D array if there are several layers. */
  public long view() {
    return view(aspects());
  }

  /** A view for descriptors. Of depth with stencil it shows the depth. */
  public long sampledView() {
    return view(Integer.lowestOneBit(aspects()));
  }

  /**
   * Destroys the views, and the image if it was created here. Its parts close with it, and targets
   * that hold any of them can no longer be begun.
   */
  @Override
  public void close() {
    cleanup.close();
  }

  /** The number of mip levels from this one on. */
  int levelCount() {
    return whole.shape.levels() - range.level;
  }

  boolean isClosed() {
    return cleanup.isClosed();
  }

  boolean belongsTo(RenderDevice device) {
    return whole.vk.address() == device.vk().address();
  }

  boolean overlaps(Image other) {
    return whole.handle == other.whole.handle
        && range.level == other.range.level
        && range.firstLayer < other.range.firstLayer + other.range.layers
        && other.range.firstLayer < range.firstLayer + range.layers;
  }

  boolean sameAs(Image other) {
    return whole.handle == other.whole.handle
        && range.level == other.range.level
        && range.firstLayer == other.range.firstLayer
        && range.layers == other.range.layers;
  }

  private Image part(Range wanted) {
    return cleanup.whileOpen(
        whole.name,
        () -> {
          Image known = whole.parts.get(wanted);
          return known != null
              ? known
              : whole.cleanup.create(whole.name, own -> new Image(whole, own, wanted));
        });
  }

  private long view(int aspects) {
    return cleanup.whileOpen(
        whole.name, () -> viewsByAspects.computeIfAbsent(aspects, this::createView));
  }

  private long createView(int aspects) {
    try (MemoryStack stack = stackPush()) {
      VkImageViewCreateInfo info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(whole.handle)
              .format(format())
              .viewType(range.layers > 1 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D);
      info.subresourceRange().set(aspects, range.level, 1, range.firstLayer, range.layers);
      long[] view = {0};
      Calls.check(vkCreateImageView(whole.vk, info, null, view), "vkCreateImageView", whole.name);
      cleanup.add(() -> vkDestroyImageView(whole.vk, view[0], null));
      Calls.name(whole.vk, VK_OBJECT_TYPE_IMAGE_VIEW, view[0], whole.name);
      return view[0];
    }
  }
}
