package dev.passwright.integration.randomframes.driving;

import static java.util.stream.Collectors.joining;

import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Use;
import dev.passwright.integration.randomframes.generating.Step.Way;
import dev.passwright.integration.randomframes.generating.Texel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes the shaders of a step round its generated GLSL. They do what their {@link Letter} says:
 * each fragment reads its inputs, and one invocation makes all other loads and stores.
 */
final class Shaders {
  static final int VERTICES = 6;

  private static final String CUBE =
      """
      vec3 towards(vec2 uv, int face) {
        vec2 c = uv * 2 - 1;
        float s = 1 - 2 * (face & 1);
        return face < 2 ? vec3(s, -c.y, -s * c.x) : face < 4 ? vec3(c.x, s, s * c.y) : vec3(s * c.x, -c.y, s);
      }
      """;

  private final Step step;
  private final int ownSet;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<String> types = new ArrayList<>();

  /** With plain names, so that steps of one shape have one source, which is compiled once. */
  private String generated;

  Shaders(Step step, String glsl) {
    this.step = step;
    generated = glsl;
    ownSet = step.bindings().isEmpty() ? 0 : 1;
    for (Use use : step.bindings()) {
      String name =
          (use.way() == Way.INPUT ? "in" : use.way() == Way.SAMPLED ? "tex" : "img")
              + use.part().name();
      Matcher line = Pattern.compile("binding = (\\d+).* (\\w+) " + name + "\\b").matcher(glsl);
      if (!line.find()) {
        throw new AssertionError(name + " is not declared in\n" + glsl);
      }
      generated = generated.replaceAll("\\b" + name + "\\b", "b" + types.size());
      numbers.add(Integer.valueOf(line.group(1)));
      types.add(line.group(2));
    }
    List<Use> colors = step.uses(Way.COLOR);
    for (int i = 0; i < colors.size(); i++) {
      generated = generated.replaceAll("\\bout" + colors.get(i).part().name() + "\\b", "c" + i);
    }
  }

  /** The number of the descriptor set that has the letter and the buffers. */
  int ownSet() {
    return ownSet;
  }

  int binding(Use use) {
    return numbers.get(step.bindings().indexOf(use));
  }

  /** Two triangles that need no clipping, after which lavapipe 22.3 would draw only one view. */
  String vertex() {
    String accesses = accesses(true);
    return "#version 450\n#define PASSWRIGHT_NOT_FRAGMENT\n"
        + (step.uses().stream().anyMatch(Use::early) ? generated : "")
        + (step.buffers().stream().anyMatch(it -> it.way() == Way.VERTICES)
            ? "layout(location = 0) in uint word;\n"
            : "")
        + header(true, accesses)
        + "void main() {\n"
        + "int corner = gl_VertexIndex % 3 + gl_VertexIndex / 3;\n"
        + ("gl_Position = vec4((corner & 1) * 2 - 1, (corner & 2) - 1, m["
            + Letter.DEPTH
            + "] / "
            + Texel.DEPTH_STEPS
            + ".0, 1);\n")
        + ("if (gl_VertexIndex == 0"
            + (step.views() > 0 ? " && gl_ViewIndex == 0" : "")
            + ") {\n"
            + accesses
            + "}}\n");
  }

  String fragment() {
    StringBuilder each = new StringBuilder();
    List<Use> inputs = step.uses(Way.INPUT);
    boolean perSample = types.stream().anyMatch(type -> type.endsWith("InputMS"));
    for (int i = 0; i < inputs.size(); i++) {
      String texel = "subpassLoad(b" + i + (perSample ? ", gl_SampleID)" : ")");
      each.append(
          "m["
              + list(i, 0)
              + " + pixel * "
              + Letter.ENTRY
              + " + 2] = "
              + packed(inputs.get(i), texel)
              + ";\n");
    }
    List<Use> colors = step.uses(Way.COLOR);
    for (int i = 0; i < colors.size(); i++) {
      each.append(
          "c" + i + " = " + unpacked(colors.get(i), "m[" + (Letter.COLORS + i) + "]") + ";\n");
    }
    // The two triangles would share the first pixel's samples, and so run it twice.
    String once =
        "pixel == 0" + (perSample ? " && gl_SampleID == 0" : " && (gl_SampleMaskIn[0] & 1) != 0");
    String accesses = accesses(false);
    return "#version 450\n"
        + generated
        + header(false, each + accesses)
        + "void main() {\n"
        + ("uint pixel = ("
            + (step.views() > 0 ? "gl_ViewIndex" : "0")
            + " * m["
            + Letter.HEIGHT
            + "] + uint(gl_FragCoord.y)) * m["
            + Letter.WIDTH
            + "] + uint(gl_FragCoord.x);\n")
        + each
        + (accesses.isEmpty() ? "" : "if (" + once + ") {\n" + accesses + "}")
        + "}\n";
  }

  String compute() {
    String accesses = accesses(false);
    return "#version 450\n"
        + generated
        + header(false, accesses)
        + "layout(local_size_x = 1) in;\nvoid main() {\n"
        + accesses
        + "}\n";
  }

  private String header(boolean early, String body) {
    StringBuilder header =
        new StringBuilder(step.views() > 0 ? "#extension GL_EXT_multiview : require\n" : "");
    String layout = "layout(set = " + ownSet + ", binding = ";
    header.append(
        layout
            + "0) "
            + (body.contains("] = ") ? "" : "readonly ")
            + "buffer Letter { uint m[]; };\n");
    for (Step.BufferUse use : step.buffers()) {
      int i = use.buffer();
      String block = " B" + i + " { uvec4 spare" + i + "; uvec4 words" + i + "; };\n";
      if (use.early() == early) {
        header.append(
            switch (use.way()) {
              case READS -> layout + (1 + i) + ") readonly buffer" + block;
              case WRITES -> layout + (1 + i) + ") writeonly buffer" + block;
              case UPDATES -> layout + (1 + i) + ") buffer" + block;
              case UNIFORMS -> layout + (1 + Bench.BUFFERS + i) + ") uniform" + block;
              default -> "";
            });
      }
    }
    return header + (body.contains("towards") ? CUBE : "");
  }

  /** What the one invocation of the vertex shader does, or else that of the other shader. */
  private String accesses(boolean early) {
    StringBuilder code = new StringBuilder();
    List<Use> bindings = step.bindings();
    for (int i = 0; i < bindings.size(); i++) {
      Use use = bindings.get(i);
      if (use.early() == early && use.way() == Way.SAMPLED) {
        code.append(loop(i, 0, "m[i + 2] = " + packed(use, fetch(i)) + ";"));
      }
      if (use.early() == early && use.way().loads()) {
        code.append(
            loop(
                i,
                0,
                eachLevel(
                    use,
                    i,
                    (image, at) ->
                        "m[i + 2] = "
                            + packed(use, "imageLoad(" + image + ", " + at + ")")
                            + ";")));
      }
      if (!early && use.way().stores()) {
        code.append(
            loop(
                i,
                1,
                eachLevel(
                    use,
                    i,
                    (image, at) ->
                        "imageStore("
                            + image
                            + ", "
                            + at
                            + ", "
                            + unpacked(use, "m[i + 2]")
                            + ");")));
      }
    }
    for (Step.BufferUse use : step.buffers()) {
      String word = use.way() == Way.VERTICES ? "word" : "words" + use.buffer() + ".w";
      if (use.early() == early && use.way() != Way.WRITES && use.way() != Way.INDIRECT) {
        code.append("m[" + (Letter.FOUND + use.buffer()) + "] = " + word + ";\n");
      }
      if (!early && use.way().stores()) {
        code.append(word + " = m[" + Letter.WORD + "];\n");
      }
    }
    return code.toString();
  }

  /** A stand-in may have another size, so a texture is read by the fraction of its width. */
  private String fetch(int index) {
    String type = types.get(index);
    String texture = "b" + index;
    String uv = "(p.xy + 0.5) / vec2(m[i + 1] & 255, m[i + 1] >> 8)";
    if (type.endsWith("Cube")) {
      return "textureLod(" + texture + ", towards(" + uv + ", p.z), p.w)";
    }
    boolean samples = type.contains("MS");
    String at = "ivec2(" + uv + " * textureSize(" + texture + (samples ? "" : ", p.w") + ").xy)";
    return "texelFetch("
        + texture
        + ", "
        + (type.endsWith("Array") ? "ivec3(" + at + ", p.z)" : at)
        + (samples ? ", p.x & 3)" : ", p.w)");
  }

  private String eachLevel(Use use, int index, BiFunction<String, String, String> access) {
    String at = types.get(index).endsWith("Array") ? "p.xyz" : "p.xy";
    return use.part().mips() == 1
        ? access.apply("b" + index, at)
        : IntStream.range(0, use.part().mips())
            .mapToObj(
                level ->
                    "if (p.w == "
                        + level
                        + ") "
                        + access.apply("b" + index + "[" + level + "]", at))
            .collect(joining("\n"));
  }

  private static String loop(int index, int list, String body) {
    return ("for (uint i = "
            + list(index, list)
            + ", end = "
            + list(index, list + 1)
            + "; i < end; i += "
            + Letter.ENTRY
            + ") {\n")
        + "ivec4 p = ivec4(m[i]) >> ivec4(0, 8, 16, 24) & 255;\n"
        + body
        + "}\n";
  }

  private static String list(int index, int list) {
    return "m[" + (Letter.LISTS + Letter.ENTRY * index + list) + "]";
  }

  private static String packed(Use use, String texel) {
    Texel kind = use.part().texel();
    return kind.isFloatColor()
        ? "packUnorm4x8(" + texel + ")"
        : kind.isColor() ? texel + ".r" : "uint(" + texel + ".r * " + Texel.DEPTH_STEPS + " + 0.5)";
  }

  private static String unpacked(Use use, String word) {
    return (use.part().texel().isFloatColor() ? "unpackUnorm4x8(" : "uvec4(") + word + ")";
  }
}
