package dev.passwright.integration.property.driving;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Format;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Mailbox;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.integration.property.judging.Draw;
import dev.passwright.integration.property.judging.PixelModel;
import dev.passwright.integration.property.judging.Plane;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes a subpass's fragment shader round its generated GLSL. The shader hashes all that it reads
 * into all that it writes, and leaves out some samples, so that earlier contents stay in view.
 */
final class Shaders {
  /** Two triangles that need no clipping, after which lavapipe 22.3 would draw only one view. */
  static final String VERTEX =
      "void main() { int i = gl_VertexIndex % 3 + gl_VertexIndex / 3;"
          + " gl_Position = vec4((i & 1) * 2 - 1, (i & 2) - 1, 0, 1); }";

  private final Declaration pass;
  private final Subpass subpass;
  private final Choices choices;
  private final StringBuilder header = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int bit;
  private int binding;

  private Shaders(Declaration pass, Subpass subpass, Choices choices) {
    this.pass = pass;
    this.subpass = subpass;
    this.choices = choices;
  }

  /** The bindings of {@link #ownSet} are textures, then mailboxes read, then mailboxes written. */
  static String fragment(
      Declaration pass, Subpass subpass, Choices choices, int samples, String generated) {
    var shader = new Shaders(pass, subpass, choices);
    subpass.inputs().forEach(input -> shader.readInput(input, samples));
    subpass.sampled().forEach(shader::readTexture);
    shader.useMailboxes();
    shader.write();
    return "#version 450\n"
        + (pass.isMultiview() ? "#extension GL_EXT_multiview : require\n" : "")
        + generated
        + "\nlayout(push_constant) uniform Draw { uint id, heeded, forced, frame; };\n"
        + Draw.MIX_GLSL
        + shader.header
        + "void main() {\n"
        + "ivec2 at = ivec2(gl_FragCoord.xy);\n"
        + ("uint pixel = at.y * " + Texels.SIZE + " + at.x;\n")
        + ("int view = " + (pass.isMultiview() ? "gl_ViewIndex" : "0") + ";\n")
        + "uint h = mixed(mixed(id, pixel), view);\n"
        + "uint covered = h | h >> 4 | forced;\n"
        + shader.body
        + (samples > 1 ? "gl_SampleMask[0] = int(covered);" : "if ((covered & 1) == 0) discard;")
        + "\n}\n";
  }

  /** The number of the descriptor set that is not the inputs'. */
  static int ownSet(Declaration pass, Subpass subpass) {
    return subpass.inputs().isEmpty() || pass.pass().number("inputSet", 0) != 0 ? 0 : 1;
  }

  private void readInput(String name, int subpassSamples) {
    String load = "subpassLoad(in" + name;
    if (samples(name) == 1) {
      heed(name, 1, sample -> load + ")");
    } else if (subpassSamples > 1) {
      // Between equal sample counts, a dependency by region orders only a sample with itself.
      heed(name, 1, sample -> load + ", gl_SampleID)");
    } else {
      heed(name, samples(name), sample -> load + ", " + sample + ")");
    }
  }

  private void readTexture(String name) {
    boolean layered = choices.imageLayers(pass) > 1;
    String type =
        Texels.prefix(format(name), pass.shaderAspect(name))
            + (samples(name) > 1 ? "sampler2DMS" : "sampler2D")
            + (layered ? "Array" : "");
    declare("uniform " + type + " texture" + name + ";");
    String opposite = (Texels.SIZE - 1) + " - at";
    String place = layered ? "ivec3(" + opposite + ", view)" : opposite;
    heed(name, samples(name), s -> "texelFetch(texture" + name + ", " + place + ", " + s + ")");
  }

  private void heed(String name, int samples, IntFunction<String> load) {
    double scale = Texels.scale(format(name), pass.shaderAspect(name));
    for (int sample = 0; sample < samples; sample++) {
      mixIfHeeded("uint(round(float(" + load.apply(sample) + ".r) * " + scale + "))");
    }
    bit++;
  }

  private void mixIfHeeded(String value) {
    body.append("h = mix(h, mixed(h, " + value + "), (heeded & " + (1 << bit) + ") != 0);\n");
  }

  private void useMailboxes() {
    for (Mailbox box : Mailbox.readBy(pass, subpass)) {
      declare("readonly buffer In" + box.index() + " { uint inbox" + box.index() + "[]; };");
      mixIfHeeded("inbox" + box.index() + "[pixel]");
      bit++;
    }
    for (Mailbox box : Mailbox.writtenBy(pass, subpass)) {
      declare("writeonly buffer Out" + box.index() + " { uint outbox" + box.index() + "[]; };");
      body.append("outbox" + box.index() + "[pixel] = " + box.letter(0) + " + frame;\n");
    }
  }

  private void declare(String declaration) {
    header.append("layout(set = " + ownSet(pass, subpass) + ", binding = " + binding++ + ") ");
    header.append(declaration).append('\n');
  }

  private void write() {
    List<String> locations = subpass.written().names("color");
    for (String color : subpass.colors()) {
      int first = 4 * locations.indexOf(color);
      body.append("out" + color + " = " + Texels.prefix(format(color), Aspect.COLOR) + "vec4(");
      for (int channel = 0; channel < Plane.CHANNELS; channel++) {
        body.append(channel == 0 ? "" : ", ").append("mixed(h, " + (first + channel) + ") & 28");
      }
      body.append(Texels.isInteger(format(color), Aspect.COLOR) ? ");\n" : ") / 31.0;\n");
    }
    if (PixelModel.access(pass, subpass, Aspect.DEPTH) != AspectAccess.NONE) {
      body.append("gl_FragDepth = ((mixed(h, 32) & 28) + " + Draw.DEPTH_STEP + " * id) / 31.0;\n");
    }
  }

  private Format format(String name) {
    return pass.formats(pass.attachment(name)).get(0);
  }

  private int samples(String name) {
    return pass.attachment(name).samples(choices.samples());
  }
}
