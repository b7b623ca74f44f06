package dev.passwright.integration.frames.published;

import static dev.passwright.integration.frames.published.Codes.cells;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes shaders that use all that a step's generated GLSL declares, as {@link Codes} models. */
final class Shaders {
  /** A buffer holds the arguments of an indirect draw, and then its code. */
  static final String BLOCK = "Block { uvec4 draw; int code; } block;\n";

  private static final Pattern DECLARATION =
      Pattern.compile("(?:(\\w+) )?(\\w+) (out|in|tex|img)(\\w+)(\\[(\\d+)])?;");

  private static final String COMMON =
      """
      layout(push_constant) uniform Push { int salt; int depth; int probe; } push;
      int code(vec4 texel) { return int(round(texel.r * 64)); }
      const vec3 FACES[6] = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
      """;

  private final String glsl;
  private final List<MatchResult> declared;

  Shaders(String glsl) {
    this.glsl = glsl;
    declared = DECLARATION.matcher(glsl).results().toList();
  }

  /** The number of the first set that is the user's. */
  int freeSet() {
    return glsl.contains("set = 0") ? 1 : 0;
  }

  /**
   * Covers the viewport, and hands on {@code fromBuffer}. If layered, each instance has a layer.
   */
  String vertex(String declarations, String fromBuffer, boolean layered) {
    return (layered ? "#extension GL_ARB_shader_viewport_layer_array : require\n" : "")
        + COMMON
        + declarations
        + """
        layout(location = 0) out vec2 uv;
        layout(location = 1) flat out ivec2 extra;
        void main() {
          int corner = gl_VertexIndex %% 3;
          uv = vec2(corner & 1, corner >> 1) * 2;
          gl_Position = vec4(uv * 2 - 1, push.depth / 64.0, 1);
          extra = ivec2(%s, gl_InstanceIndex);
          %s
        }
        """
            .formatted(fromBuffer, layered ? "gl_Layer = gl_InstanceIndex;" : "");
  }

  String fragment() {
    StringBuilder body = new StringBuilder(sum("extra.x") + "sum += 12 * extra.y;\n");
    for (MatchResult output : of("out")) {
      body.append(
          "out%s = vec4(push.probe == 1 ? 1 : %s) / 64;\n"
              .formatted(output.group(4), code(output.group(4))));
    }
    if (of("out").isEmpty()) {
      body.append("gl_FragDepth = (32 + " + code("") + ") / 64.0;\n");
    }
    return glsl
        + COMMON
        + "layout(location = 0) in vec2 uv;\nlayout(location = 1) flat in ivec2 extra;\nvoid main() {\n"
        + body
        + "}";
  }

  /** Writes every level and layer of the storage images, and the buffer {@code written} if any. */
  String compute(String declarations, String fromBuffer, String written) {
    StringBuilder body = new StringBuilder("ivec2 at = ivec2(gl_GlobalInvocationID);\n");
    body.append("vec2 uv = (at + 0.5) / (gl_NumWorkGroups.xy * 8);\n");
    if (!written.isEmpty()) {
      body.append("if (at != ivec2(0)) return;\n");
    }
    body.append(sum(fromBuffer));
    for (MatchResult image : of("img").stream().filter(it -> !isReadOnly(it)).toList()) {
      boolean array = image.group(2).endsWith("Array");
      boolean volume = image.group(2).endsWith("3D");
      for (int level = 0;
          level < (image.group(6) == null ? 1 : Integer.parseInt(image.group(6)));
          level++) {
        String name = "img" + image.group(4) + (image.group(6) == null ? "" : "[" + level + "]");
        body.append(
            "if (all(lessThan(at, imageSize(%s).xy))) for (int z = 0; z < %s; z++) imageStore(%s, %s, vec4(%s) / 64);\n"
                .formatted(
                    name,
                    array ? "imageSize(" + name + ").z" : "1",
                    name,
                    volume ? "ivec3(gl_GlobalInvocationID)" : array ? "ivec3(at, z)" : "at",
                    code(image.group(4))));
      }
    }
    if (!written.isEmpty()) {
      body.append(
          "block.code = " + code(written) + ";\nblock.draw = uvec4(3, 1, 3 * block.code, 0);\n");
    }
    return glsl
        + COMMON
        + declarations
        + "layout(local_size_x = 8, local_size_y = 8) in;\nvoid main() {\n"
        + body
        + "}";
  }

  private List<MatchResult> of(String... prefixes) {
    return declared.stream().filter(it -> List.of(prefixes).contains(it.group(3))).toList();
  }

  private static boolean isReadOnly(MatchResult declaration) {
    return "readonly".equals(declaration.group(1));
  }

  private static String code(String output) {
    return "(sum + " + Codes.hash(output) + ") % 31";
  }

  private String sum(String fromBuffer) {
    StringBuilder sum = new StringBuilder("int sum = push.salt;\n");
    int weight = 2;
    for (MatchResult input : of("in", "tex")) {
      sum.append(
          read(input.group(2), input.group(3) + input.group(4), "sum += " + weight++ + " * "));
    }
    for (MatchResult image : of("img").stream().filter(Shaders::isReadOnly).toList()) {
      sum.append("sum += " + weight++ + " * code(imageLoad(img" + image.group(4) + ", at));\n");
    }
    return sum + "sum += " + weight + " * " + fromBuffer + ";\n";
  }

  private static String read(String type, String name, String add) {
    String cells =
        "for (int n = %2$s, i = 0; i < n * textureQueryLevels(%1$s); i++) %3$s(i %% 30 + 1) * code(textureLod(%1$s, %4$s, i / n));\n";
    return switch (type) {
      case "subpassInput" -> add + "code(subpassLoad(" + name + "));\n";
      case "sampler2DMS" -> add + "code(texelFetch(" + name + ", ivec2(gl_FragCoord), 3));\n";
      case "sampler2D" -> cells.formatted(name, "1", add, "uv");
      case "sampler2DArray" ->
          cells.formatted(name, "textureSize(" + name + ", 0).z", add, "vec3(uv, i % n)");
      case "sampler3D" -> cells.formatted(name, "1", add, "vec3(uv, 1)");
      case "samplerCube" -> cells.formatted(name, "6", add, "FACES[i % n]");
      default -> throw new AssertionError("No shader reads a " + type);
    };
  }
}
