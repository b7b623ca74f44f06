package dev.passwright.processor.write;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import java.util.ArrayList;
import java.util.List;

/**
 * The parameters of a method that takes a clear value, typed by the attachment's format.
 *
 * @param kind the end of the name of the runtime's method: Floats, Ints or Aspects
 * @param values that method's arguments for the value
 */
public record ClearArguments(List<ParameterSpec> parameters, String kind, String values) {
  private static final List<String> COMPONENTS = List.of("red", "green", "blue", "alpha");

  public static ClearArguments of(Attachment attachment, List<Aspect> aspects) {
    List<ParameterSpec> parameters = new ArrayList<>();
    if (!attachment.isColor()) {
      boolean depth = aspects.contains(Aspect.DEPTH);
      boolean stencil = aspects.contains(Aspect.STENCIL);
      if (depth) {
        parameters.add(ParameterSpec.builder(TypeName.FLOAT, "depth").build());
      }
      if (stencil) {
        parameters.add(ParameterSpec.builder(TypeName.INT, "stencil").build());
      }
      return new ClearArguments(
          parameters, "Aspects", (depth ? "depth" : "0") + ", " + (stencil ? "stencil" : "0"));
    }
    boolean floats = attachment.formats().get(0).numeric() == Format.Numeric.FLOAT;
    int count = attachment.formats().stream().mapToInt(Format::components).max().orElseThrow();
    List<String> values = new ArrayList<>(List.of("0", "0", "0", floats ? "1" : "0"));
    for (int i = 0; i < count; i++) {
      parameters.add(
          ParameterSpec.builder(floats ? TypeName.FLOAT : TypeName.INT, COMPONENTS.get(i)).build());
      values.set(i, COMPONENTS.get(i));
    }
    return new ClearArguments(parameters, floats ? "Floats" : "Ints", String.join(", ", values));
  }
}
