package dev.passwright.runtime.frame;

import dev.passwright.runtime.Image;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A use in one turn and one set of targets, where its levels and layers are numbers. */
public final class SiteUse {
  public final PartRow part;
  final UseRow row;
  final TrackedImage image;
  final int mip;
  final int mips;
  final int layer;
  final int layers;
  final SiteUse[] standIns;
  final SiteUse[] sources;
  final @Nullable SiteUse fill;

  /** Which image is sampled: 0 for its own, and then each stand-in. */
  final Dial choice;

  /** The layouts in which the work takes it and leaves it. */
  int entry;

  int exit;

  /** Whether the work writes only some of its pixels or layers. */
  boolean partial;

  /** For a source: the {@code VkFilter} of a blit. */
  int filter;

  SiteUse(UseRow row, IntFunction<TrackedImage> images, int mip, int mips, int layer, int layers) {
    this.row = row;
    part = row.part;
    image = images.apply(part.image.index);
    this.mip = mip;
    this.mips = mips;
    this.layer = layer;
    this.layers = layers;
    entry = row.layout;
    exit = row.layout;
    standIns = chain(row.standIns, images);
    sources = chain(row.sources, images);
    fill = row.fill == null ? null : new SiteUse(row.fill, images, mip, mips, layer, layers);
    choice = new Dial(standIns.length + 1);
  }

  /** The use that the work really makes: this one, or that of the stand-in which is chosen. */
  public SiteUse chosen() {
    return choice.value == 0 ? this : standIns[choice.value - 1];
  }

  /** Its first level with its layers, in the copy that is chosen. */
  public Image level() {
    Image level = copy().level(copy().mipLevel() + mip);
    return level.isVolume() ? level : level.layers(layer, layers);
  }

  /** The number of its mip levels. */
  public int levels() {
    return mips;
  }

  /** Whether it is an attachment. */
  public boolean isAttachment() {
    return row.kind == UseRow.Kind.ATTACHMENT;
  }

  Image copy() {
    return image.copies.get(image.copy(part.previous));
  }

  long handle() {
    return image.handle(part.previous);
  }

  long[] cells() {
    return image.cells(part.previous);
  }

  /** The place among its {@link #cells} of a level and layer that are counted from its first. */
  int cell(int level, int index) {
    return (mip + level) * image.row.layers + layer + index;
  }

  /** How many of its cells have a flag. */
  int count(long flag) {
    long[] cells = cells();
    int count = 0;
    for (int level = 0; level < mips; level++) {
      for (int index = 0; index < layers; index++) {
        count += (cells[cell(level, index)] & flag) != 0 ? 1 : 0;
      }
    }
    return count;
  }

  boolean all(long flag) {
    return count(flag) == mips * layers;
  }

  int width(int level) {
    return Math.max(1, image.shape.width() >> (mip + level));
  }

  int depth(int level) {
    return Math.max(1, image.row.depth >> (mip + level));
  }

  int height(int level) {
    return Math.max(1, image.shape.height() >> (mip + level));
  }

  /** The same levels and layers in each image of a chain. Where one has fewer, its last serves. */
  private SiteUse[] chain(List<UseRow> rows, IntFunction<TrackedImage> images) {
    SiteUse[] chain = new SiteUse[rows.size()];
    SiteUse from = this;
    for (int i = 0; i < chain.length; i++) {
      PartRow other = rows.get(i).part;
      int levels = images.apply(other.image.index).shape.levels();
      int first = other.mip == PartRow.ALL ? Math.min(from.mip, levels - 1) : other.mip;
      int count = other.mip == PartRow.ALL ? Math.min(from.mips, levels - first) : 1;
      from =
          new SiteUse(
              rows.get(i),
              images,
              first,
              count,
              other.layer == PartRow.ALL ? from.layer : other.layer,
              layers);
      chain[i] = from;
    }
    return chain;
  }
}
