package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;

import dev.passwright.runtime.spirv.Numeric;
import dev.passwright.runtime.table.Formats;

/** How shaders see formats. */
final class Numerics {
  private Numerics() {}

  /** For a colour or vertex format. */
  static Numeric of(int format) {
    if (!Formats.isInteger(format)) {
      return Numeric.FLOAT;
    }
    return Formats.isSigned(format) ? Numeric.SIGNED : Numeric.UNSIGNED;
  }

  /** For a view of one aspect. */
  static Numeric of(int format, int aspect) {
    return aspect == VK_IMAGE_ASPECT_STENCIL_BIT ? Numeric.UNSIGNED : of(format);
  }
}
