package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.Slot;
import dev.passwright.runtime.spirv.Numeric;
import dev.passwright.runtime.spirv.Reach;
import dev.passwright.runtime.spirv.ShaderStage;
import dev.passwright.runtime.table.Formats;
import java.util.BitSet;
import java.util.List;

/** The fragment shader's outputs against the colour attachments. */
public final class OutputRules {
  private OutputRules() {}

  /**
   * Refuses an output of the wrong type.
   *
   * @return the colour locations that the pipeline would write though its shader does not
   */
  public static BitSet check(Step step, Program program, GraphicsState state) {
    BitSet unwritten = new BitSet();
    EntryPoint fragment = program.shader(ShaderStage.FRAGMENT);
    boolean withoutShader = !program.shaders().isEmpty() && !program.has(ShaderStage.FRAGMENT);
    List<Slot> outputs = fragment != null ? fragment.outputs() : withoutShader ? List.of() : null;
    if (outputs == null || !state.rasterizes()) {
      return unwritten;
    }
    for (int location = 0; location < step.colors().size(); location++) {
      Step.Color color = step.colors().get(location);
      if (color == null || state.masked().get(location)) {
        continue;
      }
      boolean written = state.logicOp();
      for (Slot output : outputs) {
        if (output.location() == location && output.reach().is(Reach.POSSIBLE)) {
          requireType(step, color, output);
          written = true;
        }
      }
      unwritten.set(location, !written);
    }
    return unwritten;
  }

  private static void requireType(Step step, Step.Color color, Slot output) {
    Numeric wanted = Numerics.of(color.format());
    if (color.format() != VK_FORMAT_UNDEFINED && output.numeric() != wanted) {
      throw step.refuse(
          "the fragment shader writes %s to %s, but %s takes %s%s. Declare the output as %svec4"
              .formatted(
                  output.numeric(),
                  Words.of(output),
                  color.name(),
                  wanted,
                  Formats.isKnown(color.format()) ? " (" + Formats.name(color.format()) + ")" : "",
                  wanted.prefix));
    }
  }
}
