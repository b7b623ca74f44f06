package dev.passwright.integration.property.generating;

import dev.passwright.annotations.Format;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * How the small whole numbers that the shaders and the model work with are stored. They are
 * multiples of 4 below 32, so that each survives any format, and the mean of 4 samples is whole.
 */
public final class Texels {
  public static final int SIZE = 4;
  public static final double ONE = 31;

  private static final Pattern CHANNEL = Pattern.compile("[RGBA]\\d+");

  private Texels() {}

  public static boolean isInteger(Format format, Aspect aspect) {
    return aspect == Aspect.STENCIL || (aspect == Aspect.COLOR && format.name().contains("INT"));
  }

  /** The number that a stored 1 stands for. */
  public static double scale(Format format, Aspect aspect) {
    return isInteger(format, aspect) ? 1 : ONE;
  }

  /** The letter before {@code vec4} and {@code sampler} in GLSL. */
  public static String prefix(Format format, Aspect aspect) {
    return !isInteger(format, aspect) ? "" : format.name().contains("SINT") ? "i" : "u";
  }

  public static int channels(Format format) {
    String layout = format.name().substring(0, format.name().indexOf('_'));
    return format == Format.RUNTIME_COLOR ? 4 : (int) CHANNEL.matcher(layout).results().count();
  }

  /** The channels that are wide enough to compare. */
  public static int comparedChannels(Format format) {
    return format.name().startsWith("A2") ? 3 : channels(format);
  }

  public static int vk(Format format) {
    return Reflection.vulkanConstant("VK_FORMAT_" + format);
  }

  public static Format format(int vk) {
    return Arrays.stream(Format.values())
        .filter(format -> !isRuntime(format) && vk(format) == vk)
        .findFirst()
        .orElseThrow();
  }

  public static boolean isRuntime(Format format) {
    return format.name().startsWith("RUNTIME");
  }
}
