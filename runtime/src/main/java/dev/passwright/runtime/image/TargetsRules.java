package dev.passwright.runtime.image;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_UNUSED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;

import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.Names;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.SubpassRow;
import dev.passwright.runtime.table.TextureRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;

/** Says what the size and each given image of a set of targets must be. */
public record TargetsRules(
    PassTable table,
    List<Integer> formats,
    List<Integer> sampleCounts,
    int width,
    int height,
    int layers) {
  /** Throws unless the images suit their attachments, and the others can be allocated. */
  public void check(Map<AttachmentRow, ImagePart> given) {
    List<AttachmentRow> seen = new ArrayList<>();
    for (AttachmentRow row : table.attachments) {
      ImagePart image = given.get(row);
      if (!row.hasImage()) {
        continue;
      }
      if (image == null) {
        requireAllocatable(row);
        continue;
      }
      checkImage(row, image);
      for (AttachmentRow other : seen) {
        if ((row.attached || other.attached) && image.overlaps(requireNonNull(given.get(other)))) {
          throw refuse(
              row,
              "is the same image as "
                  + other.name
                  + "'s. Give each its own image, level or layers"
                  + (image.shape().volume() ? "; the slices of a 3D image count as one" : ""));
        }
      }
      seen.add(row);
    }
  }

  /** The layers that each attachment's image has. */
  public int imageLayers() {
    return table.multiview() ? table.views() : layers;
  }

  /** Throws unless the device has framebuffers of this size. */
  public void checkSize(VkPhysicalDeviceLimits limits) {
    String name = table.name;
    if (width <= 0 || height <= 0 || layers <= 0) {
      throw new IllegalArgumentException(
          name
              + ": targets need a size and a layer count of at least 1, not "
              + width
              + "x"
              + height
              + " with "
              + layers
              + " layers. Skip rendering while a window is minimised.");
    }
    if (table.multiview() && layers != 1) {
      throw new IllegalArgumentException(
          name + " takes its layers from its view masks. Leave out layers(" + layers + ").");
    }

    limit(width, limits.maxFramebufferWidth(), "maxFramebufferWidth");
    limit(height, limits.maxFramebufferHeight(), "maxFramebufferHeight");
    limit(layers, limits.maxFramebufferLayers(), "maxFramebufferLayers");
  }

  private void limit(int value, int most, String limit) {
    if (Integer.compareUnsigned(value, most) > 0) {
      throw new UnsupportedPassException(
          table.name
              + ": targets of "
              + width
              + "x"
              + height
              + " with "
              + layers
              + " layers exceed "
              + limit
              + ", which is "
              + most
              + ".");
    }
  }

  private void requireAllocatable(AttachmentRow row) {
    if (row.given) {
      String why =
          row.source != null
              ? "it comes from another pass"
              : "it is presented or was used before this pass";
      throw new IllegalArgumentException(
          table.label(row)
              + " has no image, and none can be allocated because "
              + why
              + ". Give it to the targets' builder with its ..."
              + (row.source != null ? "From" : "Image")
              + " method.");
    }
  }

  private void checkImage(AttachmentRow row, ImagePart image) {
    int missing = row.requiredUsage() & ~image.shape().usage();
    if (missing != 0) {
      throw refuse(
          row,
          "lacks the usage "
              + Names.usage(missing)
              + ". Create it with "
              + Names.usage(row.requiredUsage())
              + (row.source == null
                  ? ""
                  : " and give it to the pass that first draws to it, or call RenderDevice.addKeptImageUsage before that pass allocates it"));
    }
    if (image.shape().volume()) {
      checkVolume(row);
    }
    table.subpasses.stream()
        .flatMap(subpass -> subpass.textures.stream())
        .filter(texture -> texture.attachment().equals(row.name))
        .forEach(texture -> checkTexture(row, texture, image));
    if (row.foreign) {
      return;
    }
    if (image.shape().format() != formats.get(row.index)) {
      throw refuse(
          row,
          "has the format "
              + Formats.name(image.shape().format())
              + ", but the pass has "
              + Formats.name(formats.get(row.index)));
    }
    if (image.shape().samples() != sampleCounts.get(row.index)) {
      throw refuse(
          row,
          "has "
              + image.shape().samples()
              + " samples, but the pass has "
              + sampleCounts.get(row.index));
    }
    boolean drawn = row.attached || row.copied;
    if (drawn && (image.width() != width || image.height() != height)) {
      throw refuse(
          row,
          "has the size "
              + image.width()
              + "x"
              + image.height()
              + ", but the targets have "
              + width
              + "x"
              + height);
    }
    if (drawn && image.layers() != imageLayers()) {
      throw refuse(
          row,
          "has "
              + image.layers()
              + " layers, but the "
              + (table.multiview() ? "views need " : "targets have ")
              + imageLayers()
              + (image.layers() > imageLayers() ? ". Choose some with Image.layers" : ""));
    }
  }

  /** Shaders were written for the declared kind of texture. */
  private void checkTexture(AttachmentRow row, TextureRow texture, ImagePart image) {
    ImageShape shape = image.shape();
    if (shape.volume()) {
      throw refuse(
          row, "is 3D, but a bound texture is 2D. Bind its sampledView() in a set of your own");
    }
    if (image.layers() > 1 && texture.viewType() == VK_IMAGE_VIEW_TYPE_2D) {
      throw refuse(
          row,
          "has "
              + image.layers()
              + " layers, but is bound as one. Give its @BoundTexture array = true, or choose one with Image.layer");
    }
    if ((shape.samples() > 1) != (texture.samples() != 1)) {
      throw refuse(
          row,
          "has "
              + shape.samples()
              + " samples, but shaders have it as a texture with"
              + (texture.samples() == 1 ? " one" : " several"));
    }
    if ((Formats.aspects(shape.format()) & texture.aspect()) == 0
        || (texture.aspect() == VK_IMAGE_ASPECT_COLOR_BIT
            && !sameValues(shape.format(), texture.format()))) {
      throw refuse(
          row,
          "has the format "
              + Formats.name(shape.format())
              + ", whose values are not of the type that is declared for it");
    }
  }

  private static boolean sameValues(int format, int declared) {
    return Formats.isInteger(format) == Formats.isInteger(declared)
        && Formats.isSigned(format) == Formats.isSigned(declared);
  }

  private void checkVolume(AttachmentRow row) {
    if (table.beforeCopy.stream().anyMatch(barrier -> barrier.image == row)) {
      throw refuse(row, "is 3D, and with one sample it would be copied. Give a 2D image");
    }
    if (table.subpasses.stream()
        .anyMatch(it -> SubpassRow.positionOf(row, it.inputs) != VK_ATTACHMENT_UNUSED)) {
      throw refuse(row, "is 3D, and a slice cannot be an input attachment. Give a 2D image");
    }
  }

  /** The refusal of an attachment's image. */
  public IllegalArgumentException refuse(AttachmentRow row, String problem) {
    return new IllegalArgumentException(table.label(row) + ": the image " + problem + ".");
  }
}
