package dev.passwright.processor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The members of a frame, chosen with little regard for sense. They are always valid Java. */
final class OddFrame {
  private final SplittableRandom random;
  private final List<String> images = List.of("A", "B", "C", "D");
  private final List<String> parts = List.of("A", "A", "B", "B", "C", "C", "D", "P", "Q");

  /** From 1, which makes nearly every frame wrong in several ways, to a half. */
  private final double wildness;

  private int steps;

  OddFrame(int seed) {
    random = new SplittableRandom(seed);
    wildness = random.nextInt(4) == 0 ? 1 : 0.5;
  }

  String members() {
    List<String> members = new ArrayList<>();
    images.forEach(
        name -> members.add("@FrameImage(" + image(name) + ") interface " + name + " {}"));
    Stream.of("P", "Q")
        .forEach(name -> members.add("@Slice(" + slice() + ") interface " + name + " {}"));
    members.add("@DeviceBuffer(hostReads = " + random.nextBoolean() + ") interface X {}");
    members.add(nodes(0));
    return String.join(" ", members);
  }

  private String image(String name) {
    String format =
        name.equals("D")
            ? pick("D32_SFLOAT", "D24_UNORM_S8_UINT", "RUNTIME_DEPTH", "S8_UINT")
            : pick("R8_UNORM", "R8_UNORM", "RUNTIME_COLOR", "{R16_SFLOAT, R8_UNORM}", "R32_UINT");
    return list(
        chance(0.15) ? "formatOf = " + type(images) : "format = " + format,
        maybe(0.15, "samples", "4", "-1", "-1", "-1", odd()),
        maybe(0.1, "scale", "0.5", "1e-300", "64", odd()),
        maybe(
            0.1,
            "size",
            "{1, 1}",
            "{2, 2, 8}",
            "-1",
            "{2147483647, 2147483647}",
            "{}",
            "{" + odd() + ", 4}"),
        maybe(0.25, "mips", "2", "3", "-1", odd()),
        maybe(0.2, "layers", "2", "2", "6", odd()),
        maybe(0.02, "cube", "true"),
        maybe(
            0.8,
            "before",
            "SAMPLED",
            "SAMPLED",
            "STORAGE",
            "ATTACHMENT",
            "{SAMPLED, TRANSFER_SOURCE}",
            chance(0.2) ? "PRESENT" : "{}"),
        maybe(0.2, "after", "SAMPLED", "PRESENT", "TRANSFER_DESTINATION", "{PRESENT, SAMPLED}"),
        maybe(0.2, "kept", "true"),
        maybe(0.2, "orElse", type(parts), type(images)),
        maybe(0.05, "clear", "1", "{1, 0, 0, 0}", "1e30", "Double.NaN", "{1, 2, 3, 4, 5}"),
        maybe(0.02, "clearStencil", odd()));
  }

  private String slice() {
    return list(
        "of = " + type(images),
        maybe(0.5, "mip", "0", "0", "Slice.TURN", "Slice.TURN - 1", "Slice.OUTER_TURN", odd()),
        maybe(0.4, "layer", "0", "0", "Slice.TURN", "Slice.TURN + 1", "Slice.OUTER_TURN", odd()),
        maybe(0.2, "previousFrame", "true"),
        maybe(0.2, "previousTurn", "true"),
        maybe(0.05, "compare", "true"));
  }

  private String nodes(int depth) {
    return Stream.generate(() -> node(depth)).limit(1 + random.nextInt(2)).collect(joining(" "));
  }

  private String node(int depth) {
    String control =
        (random.nextInt(3) == 0 ? "@Skippable " : "")
            + (random.nextInt(4) == 0
                ? "@Repeat(value = "
                    + pick("0", "1", "2", "-1", "-1", odd())
                    + ", descending = "
                    + random.nextBoolean()
                    + ") "
                : "");
    String name = " interface S" + steps++;
    return depth < 3 && random.nextInt(5) == 0
        ? control + name + " { " + nodes(depth + 1) + " }"
        : control + step() + name + " {}";
  }

  private String step() {
    String shaders =
        list(
            maybe(0.5, "sampled", types()),
            maybe(0.2, "reads", types(), "X.class"),
            maybe(0.3, "writes", types(), "X.class"),
            maybe(0.1, "indirect", "X.class"));
    return switch (random.nextInt(4)) {
      case 0 -> "@Compute(" + shaders + ")";
      case 1 ->
          "@Transfer("
              + list(
                  "to = " + pick(type(parts), type(parts), "X.class"),
                  maybe(1, "from", type(parts), type(parts), "X.class"),
                  maybe(0.1, "crop", "true"))
              + ")";
      default -> "@Subpass(" + list(shaders, attachments()) + ")";
    };
  }

  private String attachments() {
    String color = type(parts);
    return list(
        maybe(1.6, "color", color, color, "{Unused.class, " + color + "}", types()),
        maybe(0.6, "depth", "D.class", "D.class", "D.class", type(parts)),
        maybe(0.3, "input", types(), "Unused.class", "D.class"),
        maybe(0.1, "depthAccess", "AspectAccess.READ", "AspectAccess.WRITE", "AspectAccess.NONE"),
        maybe(0.1, "stencilAccess", "AspectAccess.READ", "AspectAccess.WRITE", "AspectAccess.NONE"),
        maybe(0.15, "resolve", "@Resolve(from = " + color + ", to = " + type(parts) + ")"),
        maybe(0.1, "viewMask", "1", "2", odd()),
        maybe(0.1, "contents", "Contents.SECONDARY"),
        maybe(0.15, "clears", color, "D.class"),
        maybe(0.15, "overwrites", color, "D.class"),
        maybe(0.05, "inVertexShader", types()));
  }

  private String types() {
    return chance(0.3) ? "{" + type(parts) + ", " + type(parts) + "}" : type(parts);
  }

  private String type(List<String> names) {
    return (chance(0.02)
            ? pick("X", "S0", "Unused", "void", "int[]", "String")
            : names.get(random.nextInt(names.size())))
        + ".class";
  }

  private String odd() {
    return pick("0", "-1", "-2", "1", "15", "16", "4096", "Integer.MAX_VALUE", "Integer.MIN_VALUE");
  }

  private String maybe(double chance, String member, String... values) {
    return chance(chance) ? member + " = " + pick(values) : null;
  }

  private boolean chance(double chance) {
    return random.nextDouble() < chance * wildness;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String list(String... members) {
    return Stream.of(members)
        .filter(Objects::nonNull)
        .filter(it -> !it.isEmpty())
        .collect(joining(", "));
  }
}
