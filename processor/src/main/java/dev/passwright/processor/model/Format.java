package dev.passwright.processor.model;

import java.util.regex.Pattern;

/** A format, whose properties all follow from its Vulkan name. */
public record Format(String name) {
  private static final Pattern COMPONENT = Pattern.compile("([RGBADSXE])(\\d+)");

  /** What a shader reads from a format. */
  public enum Numeric {
    FLOAT,
    UNSIGNED,
    SIGNED
  }

  /** Whether the format is given when the pass is created. */
  public boolean isRuntime() {
    return name.startsWith("RUNTIME_");
  }

  /** Whether the format is certain to have the aspect. */
  public boolean has(Aspect aspect) {
    return switch (aspect) {
      case DEPTH -> name.startsWith("D") || name.startsWith("X8_D") || name.contains("_DEPTH");
      case STENCIL -> name.endsWith("S8_UINT") || name.endsWith("_STENCIL");
      case COLOR -> !has(Aspect.DEPTH) && !has(Aspect.STENCIL);
    };
  }

  /** Whether the format may turn out to have the aspect. */
  public boolean mayHave(Aspect aspect) {
    return has(aspect) || (aspect == Aspect.STENCIL && name.equals("RUNTIME_DEPTH"));
  }

  /** The type of colour, or else of depth, or else of stencil. */
  public Numeric numeric() {
    if (has(Aspect.DEPTH)) {
      return Numeric.FLOAT;
    }
    if (name.contains("_UINT")) {
      return Numeric.UNSIGNED;
    }
    return name.contains("_SINT") ? Numeric.SIGNED : Numeric.FLOAT;
  }

  /** Whether it stores fractions of 1. */
  public boolean isNormalized() {
    return name.contains("NORM") || name.contains("_SRGB");
  }

  /** How many of red, green, blue and alpha it takes to reach its last; 4 for a run-time format. */
  public int components() {
    return isRuntime() || bits('A') > 0
        ? 4
        : (int) "RGBA".chars().filter(c -> bits((char) c) > 0).count();
  }

  /** The width of component R, G, B or A; 0 if the format lacks it. */
  public int bits(char component) {
    return COMPONENT
        .matcher(name)
        .results()
        .filter(match -> match.group(1).charAt(0) == component)
        .mapToInt(match -> Integer.parseInt(match.group(2)))
        .sum();
  }

  /** The size of a sample without padding. A run-time format counts as 4 bytes, the usual size. */
  public int bytes() {
    return isRuntime() ? 4 : "RGBADSXE".chars().map(c -> bits((char) c)).sum() / Byte.SIZE;
  }
}
