package dev.passwright.runtime.shader;

import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.Slot;
import dev.passwright.runtime.spirv.Numeric;
import dev.passwright.runtime.spirv.Reach;
import dev.passwright.runtime.spirv.ShaderStage;
import dev.passwright.runtime.table.Formats;
import java.util.List;
import java.util.Map;

/** Each stage's inputs against the vertex attributes, or the outputs of the stage before it. */
public final class InputRules {
  private InputRules() {}

  /**
   * Refuses an input that nothing feeds, or that is fed another type.
   *
   * @param defaultAttributes whether the device may have values for attributes that are absent
   */
  public static void check(
      Step step, Program program, GraphicsState state, boolean defaultAttributes) {
    EntryPoint before = null;
    for (ShaderStage stage : ShaderStage.values()) {
      if (!program.has(stage) || (stage == ShaderStage.FRAGMENT && !state.rasterizes())) {
        continue;
      }
      EntryPoint shader = program.shader(stage);
      List<Slot> inputs = shader == null ? null : shader.inputs();
      for (Slot input : inputs == null ? List.<Slot>of() : inputs) {
        if (!input.reach().is(Reach.STATIC)) {
          continue;
        }
        if (stage == ShaderStage.VERTEX && state.attributes() != null) {
          requireAttribute(step, input, state.attributes(), defaultAttributes);
        } else if (before != null && before.outputs() != null) {
          requireOutput(step, stage, input, before.stage(), before.outputs());
        }
      }
      before = shader;
    }
  }

  private static void requireAttribute(
      Step step, Slot input, Map<Integer, Integer> attributes, boolean defaultAttributes) {
    Integer format = attributes.get(input.location());
    // VUID-VkGraphicsPipelineCreateInfo-Input-07904
    if (format == null && !input.continued() && !defaultAttributes) {
      throw step.refuse(
          "the vertex shader reads "
              + Words.of(input)
              + ", but the pipeline has no attribute there. Add it behind a vertexBinding, with"
              + " attribute or packedAttributes");
    }
    // VUID-VkGraphicsPipelineCreateInfo-Input-08733, -pVertexInputState-08929 and -08930
    if (format != null
        && Formats.isKnown(format)
        && (Numerics.of(format) != input.numeric()
            || Formats.name(format).startsWith("R64") != (input.bits() == Long.SIZE))) {
      throw step.refuse(
          "the vertex shader reads %s as %s, but the attribute is %s. Give it a format such as %s, or change the shader"
              .formatted(
                  Words.of(input),
                  Words.scalars(input),
                  Formats.name(format),
                  Formats.name(
                      PackedAttributes.format(input, Integer.bitCount(input.components())))));
    }
  }

  private static void requireOutput(
      Step step, ShaderStage stage, Slot input, ShaderStage before, List<Slot> outputs) {
    int declared = 0;
    int written = 0;
    for (Slot output : outputs) {
      if (output.location() != input.location()
          || (output.components() & input.components()) == 0) {
        continue;
      }
      // VUID-RuntimeSpirv-OpEntryPoint-07754. An integer's sign is only how its bits are read.
      if (output.bits() != input.bits()
          || (output.numeric() == Numeric.FLOAT) != (input.numeric() == Numeric.FLOAT)) {
        throw step.refuse(
            "the %s reads %s as %s, but the %s writes %s to %s. Give both the same type"
                .formatted(
                    stage,
                    Words.of(input),
                    Words.scalars(input),
                    before,
                    Words.scalars(output),
                    Words.of(output)));
      }
      declared |= output.components();
      written |= output.reach().is(Reach.POSSIBLE) ? output.components() : 0;
    }
    // VUID-RuntimeSpirv-OpEntryPoint-08743
    if ((input.components() & ~declared) != 0) {
      throw step.refuse(
          "the %s reads %s, but the %s has %s there. Declare and write it in the %3$s"
              .formatted(
                  stage,
                  Words.of(input),
                  before,
                  declared == 0 ? "no output" : "fewer components"));
    }
    // This is valid, so a read that a branch may skip passes: one shader may serve several meshes.
    if ((input.components() & written) == 0 && input.reach().is(Reach.CERTAIN)) {
      throw step.refuse(
          "the %s reads %s, but the %s never writes its output there. Write it, or do not read it"
              .formatted(stage, Words.of(input), before));
    }
  }
}
