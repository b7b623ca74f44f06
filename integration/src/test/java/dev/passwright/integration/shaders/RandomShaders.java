package dev.passwright.integration.shaders;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Glsl;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The shaders and state of one pipeline, drawn from a seed. They start out fitting a step's
 * generated GLSL, and each part may be changed by chance. They use all that they declare.
 */
final class RandomShaders {
  private static final Pattern OUTPUT = Pattern.compile("location = (\\d+)\\) out ([ui]?)vec4");
  private static final List<String> PREFIXES = List.of("", "u", "i");
  private static final Map<String, List<Integer>> ATTRIBUTES =
      Map.of(
          "", List.of(VK_FORMAT_R32G32_SFLOAT, VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_R16G16_SNORM),
          "u", List.of(VK_FORMAT_R32_UINT, VK_FORMAT_R8G8B8A8_UINT),
          "i", List.of(VK_FORMAT_R32G32B32_SINT, VK_FORMAT_R16G16_SINT));

  /** The format of the attribute at each location. */
  final List<Integer> attributes = new ArrayList<>();

  final int pushStages;
  final int pushBytes;

  /** Whether they do harm that the layer does not look for. */
  boolean harmful;

  private final SplittableRandom random;
  private final Source vertex = new Source();

  /** The fragment or compute shader. */
  private final Source last = new Source();

  private final boolean computes;

  private static final class Source {
    final StringBuilder head = new StringBuilder();
    final StringBuilder body = new StringBuilder();

    void add(String declaration, String statements) {
      head.append(declaration);
      body.append(statements);
    }

    @Override
    public String toString() {
      return head + "void main() {\nvec4 sum = vec4(0);\n" + body + "}\n";
    }
  }

  /** For a layout whose set 0 has a storage buffer at binding 0. */
  RandomShaders(SplittableRandom random, String glsl, boolean computes) {
    this.random = random;
    this.computes = computes;
    addImages(ImageVariable.of(glsl));
    if (random.nextBoolean()) {
      anyStage()
          .add(
              "layout(set = %d, binding = %d) %s B { vec4 b; };\n"
                  .formatted(
                      slips() ? 2 : 0, slips() ? 1 : 0, slips() ? "uniform" : "readonly buffer"),
              "sum += b;\n");
    }
    int vectors = 1 + random.nextInt(3);
    if (random.nextBoolean()) {
      anyStage()
          .add(
              "layout(push_constant) uniform P { vec4 p[%d]; };\n".formatted(vectors),
              "sum += p[%d];\n".formatted(vectors - 1));
    }
    pushBytes = 16 * vectors + (slips() ? -4 : 4 * random.nextInt(2));
    pushStages =
        slips()
            ? any(random, List.of(VK_SHADER_STAGE_VERTEX_BIT, VK_SHADER_STAGE_FRAGMENT_BIT))
            : VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT;
    if (!computes) {
      addAttributes();
      addVaryings();
      addOutputs(glsl);
      vertex.add("", "gl_Position = sum;\n");
    }
  }

  static <T> T any(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The compute shader, or the vertex and fragment shader. */
  List<ByteBuffer> spirv() {
    return computes
        ? List.of(Glsl.compute(last.toString()))
        : List.of(Glsl.vertex(vertex.toString()), Glsl.fragment(last.toString()));
  }

  @Override
  public String toString() {
    return "%s%sattributes %s, %d push bytes for stages %d"
        .formatted(computes ? "" : vertex, last, attributes, pushBytes, pushStages);
  }

  private void addImages(List<ImageVariable> declared) {
    List<ImageVariable> chosen =
        new ArrayList<>(
            declared.stream().filter(it -> random.nextInt(declared.size()) < 2).toList());
    if (slips()) {
      chosen.add(
          new ImageVariable(1, 0, 0, "", "sampler", "2D", "", 0, true, false).changed(random));
    }
    Set<Integer> inputIndices = new HashSet<>();
    for (int i = 0; i < chosen.size(); i++) {
      ImageVariable image = random.nextInt(3) == 0 ? chosen.get(i).changed(random) : chosen.get(i);
      // GLSL has inputs only in fragment shaders, and each index once.
      if (!image.isInput() || (!computes && inputIndices.add(image.index()))) {
        (!computes && !image.isInput() && random.nextInt(6) == 0 ? vertex : last)
            .add(image.declaration("image" + i), image.use("image" + i));
        harmful |= declared.stream().anyMatch(image::misuses);
      }
    }
  }

  private void addAttributes() {
    int count = random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String prefix = any(random, PREFIXES);
      vertex.add(
          "layout(location = %d) in %svec%d a%1$d;\n".formatted(i, prefix, 2 + random.nextInt(3)),
          "sum += a" + i + ".x;\n");
      if (!slips()) {
        attributes.add(any(random, ATTRIBUTES.get(slipped(prefix))));
      }
    }
  }

  private void addVaryings() {
    int count = random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String prefix = any(random, PREFIXES);
      int size = 2 + random.nextInt(3);
      String written = slipped(prefix) + "vec" + (slips() ? 2 + random.nextInt(3) : size);
      boolean forgotten = slips();
      harmful |= forgotten;
      vertex.add(
          "layout(location = %d) out %s v%d;\n".formatted(slips() ? i + 4 : i, written, i),
          forgotten ? "" : "v%d = %s(1);\n".formatted(i, written));
      last.add(
          "layout(location = %d) flat in %svec%d v%1$d;\n".formatted(i, prefix, size),
          "sum += v%d[%d];\n".formatted(i, size - 1));
    }
  }

  private void addOutputs(String glsl) {
    for (Matcher output = OUTPUT.matcher(glsl); output.find(); ) {
      if (!slips()) {
        String type = slipped(output.group(2)) + "vec4";
        String name = "o" + output.group(1);
        last.add(
            "layout(location = %s) out %s %s;\n".formatted(output.group(1), type, name),
            "%s = %s(sum);\n".formatted(name, type));
      }
    }
    if (slips()) {
      last.add("layout(location = 3) out vec4 spare;\n", "spare = sum;\n");
    }
  }

  private Source anyStage() {
    return computes || random.nextBoolean() ? last : vertex;
  }

  private String slipped(String prefix) {
    return slips() ? any(random, PREFIXES) : prefix;
  }

  private boolean slips() {
    return random.nextInt(16) == 0;
  }
}
