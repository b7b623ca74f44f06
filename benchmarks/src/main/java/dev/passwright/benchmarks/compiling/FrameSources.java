package dev.passwright.benchmarks.compiling;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/**
 * The text of a chain of filters, as one frame or as passes. Each step draws an image of its own,
 * and samples that of the step before it.
 */
final class FrameSources {
  private static final String FORMAT = "format = R16G16B16A16_SFLOAT";

  private FrameSources() {}

  /** A declared frame. If it {@code skips}, every other step may be left out. */
  static String frame(int steps, boolean skips) {
    StringBuilder images = new StringBuilder();
    StringBuilder filters = new StringBuilder();
    for (int i = 0; i < steps; i++) {
      boolean skippable = skips && i % 2 == 1;
      String before = "Image" + (i - 1) + ".class";
      images.append(
          "  @FrameImage(%s%s%s) interface Image%s {}\n"
              .formatted(
                  FORMAT,
                  skippable && i < steps - 1 ? ", orElse = " + before : "",
                  i == steps - 1 ? ", after = SAMPLED" : "",
                  i));
      filters.append(
          "  %s@Subpass(color = Image%s.class%s) interface Filter%s {}\n"
              .formatted(
                  skippable ? "@Skippable " : "", i, i == 0 ? "" : ", sampled = " + before, i));
    }
    return Sources.PASS_IMPORTS + "@Frame\npublic interface Type0 {\n" + images + filters + "}\n";
  }

  /** Step {@code number} as a pass, or behind the last, the frame that lists them. */
  static String listed(int steps, int number) {
    if (number == steps) {
      String passes =
          IntStream.range(0, steps).mapToObj(i -> "Type" + i + ".class").collect(joining(", "));
      return Sources.PASS_IMPORTS
          + "@Frame({%s})\npublic interface Type%s {}\n".formatted(passes, number);
    }
    String sampled = number == 0 ? "" : ", sampled = Type" + (number - 1) + ".Image.class";
    return Sources.PASS_IMPORTS
        + """
        @RenderPass
        public interface Type%s {
          @Attachment(%s, after = SAMPLED) interface Image {}
          @Subpass(color = Image.class%s) interface Filter {}
        }
        """
            .formatted(number, FORMAT, sampled);
  }
}
