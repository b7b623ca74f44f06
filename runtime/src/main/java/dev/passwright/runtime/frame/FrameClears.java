package dev.passwright.runtime.frame;

import dev.passwright.runtime.backend.Memory;
import dev.passwright.runtime.image.ClearValues;
import java.util.Arrays;
import org.lwjgl.vulkan.VkClearValue;

/** The clear value of each image of a frame, as {@code VkClearValue}s that one recorder owns. */
public final class FrameClears {
  /** Where the first one is. The others follow in the order of the images. */
  public final long address;

  private final ClearValues values;

  /** The declared values. */
  public FrameClears(SettledFrame frame, Memory memory) {
    FrameRows rows = frame.rows();
    address = memory.allocate(rows.images().size() * VkClearValue.SIZEOF);
    values =
        new ClearValues(
            rows.images().stream().map(image -> rows.label(image.name)).toList(), frame.formats());
    rows.images()
        .forEach(
            image ->
                values.putDeclared(
                    of(image.index), image.index, Arrays.stream(image.clear).boxed().toList()));
  }

  /** Where the value of an image is. */
  public long of(int image) {
    return address + (long) image * VkClearValue.SIZEOF;
  }

  /** Sets a colour. */
  public void putFloats(int image, float red, float green, float blue, float alpha) {
    values.putFloats(of(image), red, green, blue, alpha);
  }

  /** Sets an integer colour. */
  public void putInts(int image, int red, int green, int blue, int alpha) {
    values.putInts(of(image), image, red, green, blue, alpha);
  }

  /** Sets depth and stencil. */
  public void putDepthStencil(int image, float depth, int stencil) {
    values.putDepthStencil(of(image), image, depth, stencil);
  }
}
