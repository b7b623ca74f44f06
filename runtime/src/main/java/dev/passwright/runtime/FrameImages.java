package dev.passwright.runtime;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.frame.Carried;
import dev.passwright.runtime.frame.FrameShapes;
import dev.passwright.runtime.frame.ImageRow;
import dev.passwright.runtime.frame.SharedMemory;
import dev.passwright.runtime.frame.TrackedImage;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.image.AllocatedUsage;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.image.ImageSupport;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.table.PassTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkMemoryRequirements;

/**
 * The images of one set of a frame's targets: the user's, those that last, and those that share.
 */
final class FrameImages {
  final SharedMemory memory;

  private final DeviceFrame frame;
  private final RenderDevice device;
  private final Cleanup owner;
  private final Map<ImageRow, List<Image>> given;
  private final Map<ImageRow, TrackedImage> tracked = new LinkedHashMap<>();

  /** The images that the user can close. */
  private final List<Image> exposed = new ArrayList<>();

  private long lastingBytes;

  FrameImages(DeviceFrame frame, Map<ImageRow, List<Image>> given, Cleanup owner) {
    this.frame = frame;
    this.device = frame.device;
    this.owner = owner;
    this.given = new LinkedHashMap<>(given);
    memory = new SharedMemory(device.vk(), frame.toString(), owner);
    given.forEach(this::check);
  }

  /** Finds or creates the copies of an image, which was {@code earlier} in the old targets. */
  void add(ImageRow row, ImageShape shape, @Nullable TrackedImage earlier) {
    List<Image> copies = new ArrayList<>(given.getOrDefault(row, List.of()));
    if (copies.stream().anyMatch(image -> image.levelCount() < shape.levels())) {
      throw refuse(row, "has " + shape.levels() + " mip levels, but its image has fewer");
    }
    Carried carried = null;
    if (earlier != null
        && row.canOutlastTargets()
        && earlier.shape.equals(shape)
        && (copies.isEmpty() || copies.equals(earlier.copies))) {
      carried = earlier.carried;
      copies = earlier.copies;
      copies.stream().filter(image -> image.sharers > 0).forEach(this::share);
    }
    while (copies.size() < row.copies()) {
      copies.add(row.lasts() ? share(allocate(row, shape)) : createShared(row, shape));
    }
    if (row.lasts() || given.containsKey(row)) {
      exposed.addAll(copies);
    }
    tracked.put(row, new TrackedImage(row, shape, copies, carried));
  }

  List<TrackedImage> tracked() {
    return List.copyOf(tracked.values());
  }

  /** The image of a row, unless no step uses it. */
  @Nullable TrackedImage of(ImageRow row) {
    return tracked.get(row);
  }

  long bytes() {
    return memory.bytes() + lastingBytes;
  }

  void requireOpen() {
    for (int i = 0; i < exposed.size(); i++) {
      if (exposed.get(i).isClosed()) {
        throw closed(exposed.get(i));
      }
    }
  }

  private IllegalStateException closed(Image image) {
    String name =
        tracked.values().stream()
            .filter(it -> it.copies.contains(image))
            .findFirst()
            .orElseThrow()
            .row
            .name;
    return new IllegalStateException(
        "These targets of "
            + frame
            + " hold an image for "
            + name
            + " that is closed. Create new ones.");
  }

  private void check(ImageRow row, List<Image> images) {
    for (Image image : images) {
      if (image.isClosed()) {
        throw new IllegalStateException(frame.rows.label(row.name) + ": the image is closed.");
      } else if (!image.belongsTo(device)) {
        throw refuse(row, "was given an image of another device");
      } else if (row.cube && !image.isCubeCompatible()) {
        throw refuse(
            row,
            "is a cube, but its image was not created and wrapped with VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT");
      }
    }
    if (row.copies() == 2 && images.get(0).overlaps(images.get(1))) {
      throw refuse(row, "swaps two images, but was given the same one twice");
    }
    given.forEach(
        (other, others) -> {
          if (images.size() > row.copies()
              && others.size() > other.copies()
              && images.size() != others.size()) {
            throw refuse(
                row,
                "was given "
                    + images.size()
                    + " images and "
                    + other.name
                    + " "
                    + others.size()
                    + ". One index chooses from both, so give as many for each");
          } else if (other != row
              && images.stream().anyMatch(image -> others.stream().anyMatch(image::overlaps))) {
            throw refuse(
                row,
                "was given the same image as "
                    + other.name
                    + ". Give each its own, or declare one as a @Slice of the other");
          }
        });
  }

  private Image allocate(ImageRow row, ImageShape shape) {
    int usage =
        AllocatedUsage.withWishes(
            shape.usage(),
            device.keptImageUsage(),
            more -> ImageSupport.has(device.facts, shape.format(), more, shape.samples()));
    try (MemoryStack stack = stackPush()) {
      return device.allocate(
          FrameShapes.createInfo(row, shape, usage, stack), frame.rows.label(row.name));
    }
  }

  private Image share(Image image) {
    image.shareWith(owner);
    try (MemoryStack stack = stackPush()) {
      VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
      vkGetImageMemoryRequirements(device.vk(), image.handle(), needs);
      lastingBytes += needs.size();
    }
    return image;
  }

  private Image createShared(ImageRow row, ImageShape shape) {
    boolean onTile =
        (shape.usage() & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) != 0
            && frame.rows.works().stream().allMatch(work -> staysOnTile(work, row));
    long handle = memory.create(row, shape, onTile);
    String label = frame.rows.label(row.name);
    return owner.create(label, own -> new Image(device, own, handle, shape, label));
  }

  private boolean staysOnTile(WorkRow work, ImageRow image) {
    PassTable table = work.pass;
    return table == null
        || table.attachments.stream()
            .filter(row -> frame.rows.part(row.name).image == image)
            .allMatch(
                row ->
                    frame.pass(work).keepsTransientsOnTile
                        && AllocatedUsage.staysOnTile(table, row, device.facts.splitsSubpasses));
  }

  private IllegalArgumentException refuse(ImageRow row, String problem) {
    return new IllegalArgumentException(frame.rows.label(row.name) + " " + problem + ".");
  }
}
