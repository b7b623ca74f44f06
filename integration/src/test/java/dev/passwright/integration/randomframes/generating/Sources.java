package dev.passwright.integration.randomframes.generating;

import static java.util.stream.Collectors.joining;

import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Slice;
import dev.passwright.integration.randomframes.generating.Step.Use;
import dev.passwright.integration.randomframes.generating.Step.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes a frame as a user would declare it. */
final class Sources {
  private final List<String> members = new ArrayList<>();

  private Sources() {}

  static String of(Sketch sketch) {
    StringBuilder java = new StringBuilder("package " + Sketch.PACKAGE + ";\n");
    java.append("import dev.passwright.annotations.*;\n");
    java.append("@Frame public interface " + sketch.name() + " {\n");
    sketch.pictures().forEach(it -> java.append(type("  ", picture(it), it.name())));
    sketch.parts().stream()
        .filter(it -> !it.equals(it.picture().whole()))
        .forEach(it -> java.append(type("  ", slice(it), it.name())));
    for (int i = 0; i < sketch.hostReads().size(); i++) {
      java.append(
          type(
              "  ",
              new Sources()
                  .when(sketch.hostReads().get(i), "hostReads", true)
                  .annotation("DeviceBuffer"),
              "B" + i));
    }
    sketch.nodes().forEach(node -> java.append(node(node, "  ")));
    return java + "}\n";
  }

  private static String type(String indent, String annotations, String name) {
    return indent + annotations + "interface " + name + " {}\n";
  }

  private static String picture(Picture it) {
    Size size = it.size();
    Part orElse = it.orElse();
    return new Sources()
        .when(true, "format", "Format." + it.texel().constant)
        .when(
            it.samples() != 1,
            "samples",
            it.samples() > 0 ? it.samples() : "Attachment.RUNTIME_SAMPLES")
        .when(size.scale() != 0 && size.scale() != 1, "scale", size.scale())
        .when(size.isFixed(), "size", "{" + size.width() + ", " + size.height() + "}")
        .when(size.equals(Size.RUNTIME), "size", "FrameImage.RUNTIME_SIZE")
        .when(it.mips() != 1, "mips", it.mips() > 0 ? it.mips() : "FrameImage.ALL_MIPS")
        .when(it.layers() != 1, "layers", it.layers())
        .when(it.cube(), "cube", true)
        .when(it.life().before() != null, "before", "Use." + it.life().before())
        .when(it.life().after() != null, "after", "Use." + it.life().after())
        .when(it.life().kept(), "kept", true)
        .when(orElse != null, "orElse", orElse + ".class")
        .list(
            "clear",
            Arrays.stream(it.texel().components(it.clear()))
                .mapToObj(
                    value ->
                        it.texel().isFloatColor()
                            ? Math.round(value * 255) + " / 255.0"
                            : Double.toString(value)))
        .when(it.texel() == Texel.DEPTH_STENCIL, "clearStencil", it.clearStencil())
        .annotation("FrameImage");
  }

  private static String slice(Part it) {
    return new Sources()
        .when(true, "of", it.picture() + ".class")
        .when(it.mip() != Part.ALL, "mip", index(it.mip()))
        .when(it.layer() != Part.ALL, "layer", index(it.layer()))
        .when(
            it.previous(),
            it.picture().previous() == Picture.Previous.FRAME ? "previousFrame" : "previousTurn",
            true)
        .annotation("Slice");
  }

  private static String index(int index) {
    if (Part.base(index) == 0) {
      return Integer.toString(index);
    }
    return (Part.base(index) == Slice.TURN ? "Slice.TURN" : "Slice.OUTER_TURN")
        + List.of(" - 1", "", " + 1").get(Part.offset(index) + 1);
  }

  private static String node(Node node, String indent) {
    Node.Control control = node.control();
    String repeat =
        new Sources()
            .when(
                control.turns() != Repeat.AUTO,
                "value",
                control.turns() > 0 ? control.turns() : "Repeat.RUNTIME")
            .when(control.descending(), "descending", true)
            .annotation("Repeat");
    String head = (control.skippable() ? "@Skippable " : "") + (control.repeated() ? repeat : "");
    if (node instanceof Node.Group group) {
      String inner = group.nodes().stream().map(it -> node(it, indent + "  ")).collect(joining());
      return indent + head + "interface " + node.name() + " {\n" + inner + indent + "}\n";
    }
    return type(indent, head + step((Step) node), node.name());
  }

  private static String step(Step step) {
    return new Sources()
        .classes("color", step, Way.COLOR)
        .classes("depth", step, Way.DEPTH)
        .when(
            !step.uses(Way.DEPTH).isEmpty(), "depthAccess", "AspectAccess." + step.tests().depth())
        .when(
            step.uses(Way.DEPTH).stream().anyMatch(it -> it.part().texel() == Texel.DEPTH_STENCIL),
            "stencilAccess",
            "AspectAccess." + step.tests().stencil())
        .classes("input", step, Way.INPUT)
        .list(
            "resolve",
            step.uses(Way.RESOLVED).stream()
                .map(
                    it ->
                        "@Resolve(from = " + it.source() + ".class, to = " + it.part() + ".class)"))
        .classes("sampled", step, Way.SAMPLED)
        .classes("reads", step, Way.READS, Way.UPDATES)
        .classes("writes", step, Way.WRITES, Way.UPDATES)
        .classes("indirect", step, Way.INDIRECT)
        .classes("vertices", step, Way.VERTICES)
        .classes("uniforms", step, Way.UNIFORMS)
        .classes("from", step, Way.FROM)
        .classes("to", step, Way.TO)
        .list("inVertexShader", classes(step, Use::early))
        .list("clears", classes(step, use -> use.start() == Step.Start.CLEARED))
        .list("overwrites", classes(step, use -> use.start() == Step.Start.OVERWRITTEN))
        .when(step.views() > 0, "viewMask", (1 << step.views()) - 1)
        .when(step.secondary(), "contents", "Contents.SECONDARY")
        .when(step.crop(), "crop", true)
        .annotation(
            step.kind().name().charAt(0)
                + step.kind().name().substring(1).toLowerCase(Locale.ROOT));
  }

  private static Stream<String> classes(Step step, Predicate<Use> which) {
    return step.uses().stream().filter(which).map(use -> use.part() + ".class");
  }

  private Sources classes(String member, Step step, Way... ways) {
    return list(
        member,
        Stream.concat(
            classes(step, use -> List.of(ways).contains(use.way())),
            step.buffers().stream()
                .filter(it -> List.of(ways).contains(it.way()))
                .map(it -> "B" + it.buffer() + ".class")));
  }

  private Sources list(String member, Stream<String> values) {
    List<String> all = values.toList();
    String text = String.join(", ", all);
    return when(!all.isEmpty(), member, all.size() == 1 ? text : "{" + text + "}");
  }

  private Sources when(boolean present, String member, Object value) {
    if (present) {
      members.add(member + " = " + value);
    }
    return this;
  }

  private String annotation(String name) {
    return "@" + name + (members.isEmpty() ? " " : "(" + String.join(", ", members) + ") ");
  }
}
