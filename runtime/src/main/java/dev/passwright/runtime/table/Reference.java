package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An attachment as a subpass or a scope uses it.
 *
 * @param stencil whether a shader reads the stencil of a format that has depth too
 */
public record Reference(AttachmentRow row, int layout, boolean stencil) {
  /** The one aspect that shaders read through it, if the attachment has this format. */
  public int aspectRead(int format) {
    return stencil ? VK_IMAGE_ASPECT_STENCIL_BIT : Integer.lowestOneBit(Formats.aspects(format));
  }

  /** A reference to a row that is still being described. */
  record Pending(AttachmentRow.Builder row, int layout, boolean stencil) {
    Reference build() {
      return new Reference(row.build(), layout, stencil);
    }
  }

  /** Builds each entry of a list in which null is a hole. */
  static <P, T> List<@Nullable T> buildAll(List<@Nullable P> pending, Function<P, T> build) {
    List<@Nullable T> all = new ArrayList<>();
    for (P each : pending) {
      all.add(each == null ? null : build.apply(each));
    }
    return Collections.<@Nullable T>unmodifiableList(all);
  }
}
