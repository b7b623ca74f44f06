package dev.passwright.integration.shaders;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A shader's declaration of an input, a texture or a storage image.
 *
 * @param sort {@code subpassInput}, {@code sampler} or {@code image}
 * @param index its {@code input_attachment_index}, if it is an input
 * @param count the length of its array, or 0
 */
record ImageVariable(
    int set,
    int binding,
    int index,
    String prefix,
    String sort,
    String shape,
    String format,
    int count,
    boolean reads,
    boolean writes) {
  private static final Pattern LINE =
      Pattern.compile(
          "set = (\\d+), binding = (\\d+)(?:, (\\w+))?\\) uniform (\\w+only )?([ui]??)(subpassInput|sampler|image)(\\w*) \\w+(?:\\[(\\d+)])?;");
  private static final Map<String, List<String>> FORMATS =
      Map.of(
          "",
          List.of("rgba8", "r32f", "rgba16f"),
          "u",
          List.of("r32ui", "rgba8ui"),
          "i",
          List.of("r32i", "rgba8i"));
  private static final Map<String, List<String>> SHAPES =
      Map.of(
          "subpassInput", List.of("", "MS"),
          "sampler", List.of("2D", "2DArray", "Cube", "3D", "2DMS"),
          "image", List.of("2D", "2DArray", "Cube", "3D"));

  /** Those of a step's generated GLSL, each with all the access that the step declares. */
  static List<ImageVariable> of(String glsl) {
    List<ImageVariable> all = new ArrayList<>();
    for (Matcher line = LINE.matcher(glsl); line.find(); ) {
      int binding = Integer.parseInt(line.group(2));
      boolean storage = line.group(6).equals("image");
      all.add(
          new ImageVariable(
              Integer.parseInt(line.group(1)),
              binding,
              binding,
              line.group(5),
              line.group(6),
              line.group(7),
              Objects.requireNonNullElse(line.group(3), "rgba8"),
              line.group(8) == null ? 0 : Integer.parseInt(line.group(8)),
              !"writeonly ".equals(line.group(4)),
              storage && !"readonly ".equals(line.group(4))));
    }
    return all;
  }

  /** With one thing drawn anew, which may come out as it was. */
  ImageVariable changed(SplittableRandom random) {
    int what = random.nextInt(9);
    String newPrefix = what == 0 ? RandomShaders.any(random, List.of("", "u", "i")) : prefix;
    String newSort =
        what == 1 ? RandomShaders.any(random, List.of("subpassInput", "sampler", "image")) : sort;
    boolean newAccess = what == 2 || !newSort.equals(sort);
    boolean newWrites = newAccess ? newSort.equals("image") && random.nextBoolean() : writes;
    return new ImageVariable(
        what == 3 ? random.nextInt(3) : set,
        what == 4 ? random.nextInt(11) : binding,
        what == 5 ? random.nextInt(3) : index,
        newPrefix,
        newSort,
        keptOrDrawn(shape, what == 6, SHAPES.get(newSort), random),
        keptOrDrawn(format, what == 7, FORMATS.get(newPrefix), random),
        what == 8 && !isInput() ? random.nextInt(4) : newSort.equals("subpassInput") ? 0 : count,
        newAccess ? !newWrites || random.nextBoolean() : reads,
        newWrites);
  }

  boolean isInput() {
    return sort.equals("subpassInput");
  }

  /**
   * Whether it misuses a variable of the step in a way that the layer does not look for: by an
   * access that the step does not declare, or as an input of another sample count or numeric type.
   */
  boolean misuses(ImageVariable declared) {
    return set == declared.set
        && binding == declared.binding
        && ((reads && !declared.reads)
            || (writes && !declared.writes)
            || (isInput() && !(prefix + shape).equals(declared.prefix + declared.shape)));
  }

  String declaration(String name) {
    return "layout(set = %d, binding = %d%s) uniform %s %s%s;\n"
        .formatted(
            set,
            binding,
            isInput()
                ? ", input_attachment_index = " + index
                : sort.equals("image") ? ", " + format : "",
            prefix + sort + shape,
            name,
            count == 0 ? "" : "[" + count + "]");
  }

  /** Statements that add what they read to {@code sum}. */
  String use(String name) {
    String it = count == 0 ? name : name + "[" + (count - 1) + "]";
    String vector = shape.equals("2D") || shape.equals("2DMS") ? "vec2(1)" : "vec3(1)";
    String read =
        switch (sort) {
          case "subpassInput" -> "subpassLoad(" + it + (shape.isEmpty() ? ")" : ", 0)");
          case "image" -> "imageLoad(%s, i%s)".formatted(it, vector);
          default ->
              (shape.equals("2DMS") ? "texelFetch(%s, i%s, 0)" : "textureLod(%s, %s, 0)")
                  .formatted(it, vector);
        };
    return (reads ? "sum += " + read + ";\n" : "")
        + (writes ? "imageStore(%s, i%s, %svec4(1));\n".formatted(it, vector, prefix) : "");
  }

  private static String keptOrDrawn(
      String old, boolean anew, List<String> choices, SplittableRandom random) {
    return !anew && choices.contains(old) ? old : RandomShaders.any(random, choices);
  }
}
