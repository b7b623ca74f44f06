package dev.passwright.runtime;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_3D;

import dev.passwright.runtime.image.ImagePart;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.image.ImageViews;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.table.Formats;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * One mip level, and a range of layers, of a Vulkan image.
 *
 * <pre>{@code
 * Image cascades = device.createImage(info);
 * var targets = shadow.targets(1024, 1024).mapImage(cascades.layer(2)).create();
 * long view = cascades.sampledArrayView();
 * }</pre>
 *
 * <p>A wrapped or created image starts as level 0 with all its layers; {@link #level} and {@link
 * #layers} give other parts of it. The layers of a {@linkplain #isVolume volume} are its slices.
 */
public final class Image implements AutoCloseable {
  /** The state that the parts of an image share. */
  private record Whole(RenderDevice device, Cleanup cleanup, Map<ImagePart, Image> parts) {}

  final ImagePart part;

  /** The targets that hold this image, and stop working when it is closed. Under the lock. */
  final Set<Targets> users = new LinkedHashSet<>();

  /** How many targets share it, if they allocated it. It goes with the last of them. */
  int sharers;

  private final Whole whole;
  private final Cleanup cleanup;
  private final ImageViews views;

  Image(RenderDevice device, Cleanup cleanup, long handle, ImageShape shape, String name) {
    this(
        new Whole(device, cleanup, new HashMap<>()), cleanup, ImagePart.whole(handle, name, shape));
  }

  private Image(Whole whole, Cleanup cleanup, ImagePart part) {
    this.whole = whole;
    this.cleanup = cleanup;
    this.part = part;
    views = new ImageViews(whole.device.vk(), whole.device.facts, part, cleanup);
    whole.parts.put(part, this);
    cleanup.add(
        () -> {
          whole.parts.remove(part);
          users.forEach(targets -> targets.imageClosed(this));
        });
  }

  /** The {@code VkImage}. */
  public long handle() {
    cleanup.requireOpen(part.name());
    return part.handle();
  }

  /** The {@code VkFormat}. */
  public int format() {
    return part.shape().format();
  }

  /** The width of this level. */
  public int width() {
    return part.width();
  }

  /** The height of this level. */
  public int height() {
    return part.height();
  }

  /** Samples per pixel. */
  public int samples() {
    return part.shape().samples();
  }

  /** The {@code VkImageUsageFlags}. */
  public int usage() {
    return part.shape().usage();
  }

  /** The {@code VkImageAspectFlags} of the format. */
  public int aspects() {
    return Formats.aspects(format());
  }

  /** Which level of the Vulkan image this is. */
  public int mipLevel() {
    return part.level();
  }

  /** Which layer of the Vulkan image is the first here. */
  public int baseLayer() {
    return part.firstLayer();
  }

  /** The number of layers. */
  public int layerCount() {
    return part.layers();
  }

  /**
   * Whether the Vulkan image is 3D. The slices of a level have one layout, so a pass that draws to
   * some of them keeps the others only if the attachment has {@code before}.
   */
  public boolean isVolume() {
    return part.shape().volume();
  }

  /** The same layers of another mip level. */
  public Image level(int level) {
    return part(part.atLevel(level));
  }

  /** One of these layers. */
  public Image layer(int layer) {
    return layers(layer, 1);
  }

  /** Some of these layers. */
  public Image layers(int first, int count) {
    return part(part.someLayers(first, count));
  }

  /** A {@code VkImageView} of all aspects; a 2D array if there are several layers. */
  public long view() {
    return views.get(flatType(), aspects());
  }

  /**
   * A view for descriptors. Of depth with stencil it shows the depth. It is a 2D array if there are
   * several layers, and of a volume it is 3D and shows the whole level.
   */
  public long sampledView() {
    return views.get(
        isVolume() ? VK_IMAGE_VIEW_TYPE_3D : flatType(), Integer.lowestOneBit(aspects()));
  }

  /** Like {@link #sampledView}, but a 2D array even with one layer. */
  public long sampledArrayView() {
    if (isVolume()) {
      throw new IllegalStateException(
          part.name() + " is 3D, which shaders cannot read as an array. Use sampledView().");
    }
    return views.get(VK_IMAGE_VIEW_TYPE_2D_ARRAY, Integer.lowestOneBit(aspects()));
  }

  /** A view of the stencil for descriptors; a 2D array if there are several layers. */
  public long stencilView() {
    return views.get(flatType(), stencil());
  }

  /** Like {@link #stencilView}, but a 2D array even with one layer. */
  public long stencilArrayView() {
    return views.get(VK_IMAGE_VIEW_TYPE_2D_ARRAY, stencil());
  }

  /**
   * Destroys the views, and the image if it was created here. Its parts close with it, and targets
   * that hold any of them can no longer be begun.
   */
  @Override
  public void close() {
    cleanup.close();
  }

  long view(int type, int aspect) {
    return views.get(type, aspect);
  }

  /** The number of mip levels from this one on. */
  boolean isCubeCompatible() {
    return part.shape().cube();
  }

  int levelCount() {
    return part.shape().levels() - part.level();
  }

  /** Keeps it open until {@code owner} and all others that share it are closed. Under the lock. */
  Image shareWith(Cleanup owner) {
    sharers++;
    owner.add(
        () -> {
          sharers--;
          if (sharers == 0) {
            close();
          }
        });
    return this;
  }

  boolean isClosed() {
    return cleanup.isClosed();
  }

  boolean belongsTo(RenderDevice device) {
    return whole.device.vk().address() == device.vk().address();
  }

  boolean overlaps(Image other) {
    return part.overlaps(other.part);
  }

  boolean sameAs(Image other) {
    return overlaps(other)
        && baseLayer() == other.baseLayer()
        && layerCount() == other.layerCount();
  }

  /** Whether targets hold other slices of this level. Under the lock. */
  boolean hasSlicesInUse() {
    return whole.parts.values().stream()
        .anyMatch(
            other ->
                other != this && other.part.isSlice() && overlaps(other) && !other.users.isEmpty());
  }

  private int flatType() {
    return part.layers() > 1 ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D;
  }

  private int stencil() {
    if ((aspects() & VK_IMAGE_ASPECT_STENCIL_BIT) == 0) {
      throw new IllegalStateException(
          part.name() + " is " + Formats.name(format()) + ", which has no stencil.");
    }
    return VK_IMAGE_ASPECT_STENCIL_BIT;
  }

  private Image part(ImagePart wanted) {
    return cleanup.whileOpen(
        part.name(),
        () -> {
          Image known = whole.parts.get(wanted);
          return known != null
              ? known
              : whole.cleanup.create(part.name(), own -> new Image(whole, own, wanted));
        });
  }
}
