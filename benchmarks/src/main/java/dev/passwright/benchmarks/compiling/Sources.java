package dev.passwright.benchmarks.compiling;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** The text of what is compiled. Each function gives the type {@code Type<number>}. */
final class Sources {
  static final String PASS_IMPORTS =
      """
      package demo;

      import static dev.passwright.annotations.Format.*;
      import static dev.passwright.annotations.Use.*;

      import dev.passwright.annotations.*;

      """;

  /** The lines of {@link #plainClass}. */
  static final int PLAIN_LINES = 250;

  private Sources() {}

  /** The README's pass with a third subpass for what is transparent. */
  static String pass(int number) {
    return PASS_IMPORTS
        + """
        @RenderPass
        public interface Type# {
          @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
          @Attachment(format = R8G8B8A8_UNORM) interface Albedo {}
          @Attachment(format = R16G16B16A16_SFLOAT) interface Normal {}
          @Attachment(format = D32_SFLOAT) interface Depth {}

          @Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class) interface Geometry {}
          @Subpass(input = {Albedo.class, Normal.class, Depth.class}, color = Screen.class) interface Lighting {}
          @Subpass(color = Screen.class, depth = Depth.class) interface Transparent {}
        }
        """
            .replace("#", Integer.toString(number));
  }

  /** A chain of filters. Each subpass has an attachment of its own, and reads the one before. */
  static String chain(int subpasses) {
    StringBuilder text =
        new StringBuilder(PASS_IMPORTS + "@RenderPass\npublic interface Type0 {\n");
    for (int i = 0; i < subpasses; i++) {
      // Numbers of one width, or longer names alone would make the longer chain larger.
      String input = i == 0 ? "" : "input = Image" + (99 + i) + ".class, ";
      String after = i == subpasses - 1 ? ", after = SAMPLED" : "";
      text.append(
          "  @Attachment(format = R8G8B8A8_UNORM"
              + after
              + ") interface Image"
              + (100 + i)
              + " {}\n");
      text.append(
          "  @Subpass("
              + input
              + "color = Image"
              + (100 + i)
              + ".class) interface Filter"
              + (100 + i)
              + " {}\n");
    }
    return text.append("}\n").toString();
  }

  /** Eight properties and a builder. */
  static String autoValue(int number) {
    List<String> properties =
        List.of(
            "String name",
            "int count",
            "long id",
            "boolean enabled",
            "double weight",
            "List<String> tags",
            "Map<String, Integer> limits",
            "Optional<String> note");
    return """
        package demo;

        import com.google.auto.value.AutoValue;
        import java.util.List;
        import java.util.Map;
        import java.util.Optional;

        @AutoValue
        public abstract class Type# {
        GETTERS
          public static Builder builder() {
            return new AutoValue_Type#.Builder();
          }

          @AutoValue.Builder
          public abstract static class Builder {
        SETTERS
            public abstract Type# build();
          }
        }
        """
        .replace(
            "GETTERS",
            properties.stream().map(p -> "  public abstract " + p + "();\n").collect(joining()))
        .replace(
            "SETTERS",
            properties.stream()
                .map(
                    p ->
                        "    public abstract Builder"
                            + p.substring(p.lastIndexOf(' '))
                            + "("
                            + p
                            + ");\n")
                .collect(joining()))
        .replace("#", Integer.toString(number));
  }

  /** Ordinary code, with calls in most lines, since calls are what the plugin looks at. */
  static String plainClass(int number) {
    String method =
        """
          @Deprecated
          public List<String> report#(Map<String, Integer> counts, int least) {
            List<String> lines = new ArrayList<>();
            for (Map.Entry<String, Integer> entry : counts.entrySet()) {
              if (entry.getValue() >= least + #) {
                lines.add(entry.getKey().trim() + ": " + Math.abs(entry.getValue()));
              }
            }
            lines.removeIf(line -> seen.contains(line));
            seen.addAll(lines);
            return lines;
          }
        """;
    String methods =
        IntStream.range(0, 20)
            .mapToObj(i -> method.replace("#", Integer.toString(i)))
            .collect(joining());
    return """
        package demo;

        import java.util.ArrayList;
        import java.util.List;
        import java.util.Map;

        public class Type# {
          private final List<String> seen = new ArrayList<>();

        """
            .replace("#", Integer.toString(number))
        + methods
        + "}\n";
  }
}
