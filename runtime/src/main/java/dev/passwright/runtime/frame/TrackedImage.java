package dev.passwright.runtime.frame;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.table.Formats;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image of one set of targets, with the state of each level and layer in the open frame. */
public final class TrackedImage {
  /** Flags above the {@code VkImageLayout} in a cell. */
  static final long DEFINED = 1L << 32;

  static final long WRITTEN = 1L << 33;
  static final long TOUCHED = 1L << 34;

  public final ImageRow row;
  public final ImageShape shape;

  /** One image, two that are swapped, or one for each index of the swapchain. */
  public final List<Image> copies;

  /** What it carries from frame to frame, if anything. */
  public final @Nullable Carried carried;

  final int aspects;

  /** Which copy is the current one. */
  Dial dial = new Dial(1);

  /** What the images that share its memory do, which its first use in a frame waits for. */
  int neighbourStages;

  int neighbourAccess;

  private final long[] handles;
  private final long[][] cells;

  /** An image whose contents start as {@code carried} says, or anew if that is null. */
  public TrackedImage(
      ImageRow row, ImageShape shape, List<Image> copies, @Nullable Carried carried) {
    this.row = row;
    this.shape = shape;
    this.copies = List.copyOf(copies);
    this.carried =
        carried != null || !(row.kept || (row.lasts() && row.copies() == 2))
            ? carried
            : new Carried(shape.levels() * row.layers);
    aspects = Formats.aspects(shape.format());
    handles = copies.stream().mapToLong(Image::handle).toArray();
    cells = new long[row.copies()][shape.levels() * row.layers];
  }

  /** Which copy holds the current contents, or else the previous ones. */
  int copy(boolean previous) {
    return previous ? dial.value ^ 1 : dial.value;
  }

  long handle(boolean previous) {
    return handles[copy(previous)];
  }

  /** The cells of that copy, layer by layer within each level. */
  long[] cells(boolean previous) {
    return cells[cells.length == 1 ? 0 : copy(previous)];
  }

  /** Sets the cells to what a frame finds at its start. */
  void startFrame() {
    for (long[] copy : cells) {
      Arrays.fill(
          copy,
          row.givenLayout == VK_IMAGE_LAYOUT_UNDEFINED ? 0 : row.givenLayout | DEFINED | WRITTEN);
    }
    if (carried != null && (row.kept || row.history)) {
      dial.value = cells.length == 1 ? 0 : row.history ? carried.copy() ^ 1 : carried.copy();
      System.arraycopy(carried.now, 0, cells(row.history), 0, cells[0].length);
    } else if (row.pingPong) {
      dial.value = 0;
    }
  }

  /** Lets the two copies change places. The current one starts without contents. */
  void swap() {
    dial.value ^= 1;
    long[] current = cells(false);
    for (int i = 0; i < current.length; i++) {
      current[i] &= TOUCHED;
    }
  }

  /** Writes down what the frame leaves, in the form of {@link Carried#now}. */
  void save(long[] state) {
    System.arraycopy(cells(false), 0, state, 0, state.length - 1);
    state[state.length - 1] = dial.value;
  }
}
