package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R64_UINT;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.Slot;
import java.util.ArrayList;
import java.util.List;

/** Derives vertex attributes that lie in a buffer as the shader declares them, without gaps. */
public final class PackedAttributes {
  /** One attribute. A wide one of 64-bit components takes two locations. */
  public record Attribute(int location, int format, int offset, int locations) {}

  private PackedAttributes() {}

  /**
   * The inputs from {@code firstLocation} on that fit into {@code stride} bytes. A location that
   * the shader does not declare ends them, as its size is not known.
   */
  public static List<Attribute> of(EntryPoint vertex, int firstLocation, int stride) {
    List<Slot> inputs = vertex.inputs() == null ? List.of() : vertex.inputs();
    List<Attribute> attributes = new ArrayList<>();
    for (int location = firstLocation, at = 0; ; ) {
      Slot any = null;
      int components = 0;
      for (Slot input : inputs) {
        if (input.location() == location && !input.continued()) {
          any = input;
          components |= input.components();
        } else if (input.location() == location + 1 && input.continued()) {
          components |= input.components() << 4;
        }
      }
      if (any == null) {
        return attributes;
      }
      int words = Integer.SIZE - Integer.numberOfLeadingZeros(components);
      int scalarBytes = Math.max(Short.BYTES, any.bits() / Byte.SIZE);
      int start = Math.floorDiv(at + scalarBytes - 1, scalarBytes) * scalarBytes;
      at = start + scalars(any, words) * scalarBytes;
      if (at > stride) {
        return attributes;
      }
      int locations = words > 4 ? 2 : 1;
      attributes.add(new Attribute(location, format(any, words), start, locations));
      location += locations;
    }
  }

  /** The format with an input's scalars that fills a number of its location's components. */
  static int format(Slot input, int words) {
    // Vulkan numbers each width's formats by component count, and then UINT, SINT, SFLOAT.
    int kind =
        switch (input.numeric()) {
          case UNSIGNED -> 0;
          case SIGNED -> 1;
          case FLOAT -> 2;
        };
    int more = scalars(input, words) - 1;
    return switch (input.bits()) {
      case Short.SIZE ->
          VK_FORMAT_R16_UINT + kind + more * (VK_FORMAT_R16G16_SFLOAT - VK_FORMAT_R16_SFLOAT);
      case Long.SIZE -> VK_FORMAT_R64_UINT + kind + more * 3;
      default -> VK_FORMAT_R32_UINT + kind + more * 3;
    };
  }

  private static int scalars(Slot input, int words) {
    return input.bits() == Long.SIZE ? (words + 1) / 2 : words;
  }
}
