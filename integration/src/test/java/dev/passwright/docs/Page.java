package dev.passwright.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The README or a page of the manual. A block of Java in it is one or more top-level types, and the
 * page's blocks see each other. A line that ends in {@code // error} or {@code // warning}, with or
 * without {@code : [Tag]}, has to get just that.
 */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\\R(.*?)^```$");
  private static final Pattern MARK = Pattern.compile("// (error|warning)(?:: (\\[\\w+]))?");
  private static final String IMPORTS =
      Stream.of(
              "dev.passwright.annotations",
              "dev.passwright.runtime",
              "dev.passwright.runtime.testing",
              "java.nio",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "org.junit.jupiter.api",
              "org.lwjgl",
              "org.lwjgl.system",
              "org.lwjgl.util.shaderc",
              "org.lwjgl.vulkan",
              "static dev.passwright.annotations.Attachment",
              "static dev.passwright.annotations.Format",
              "static dev.passwright.annotations.FrameImage",
              "static dev.passwright.annotations.Slice",
              "static dev.passwright.annotations.Use",
              "static org.junit.jupiter.api.Assertions",
              "static org.lwjgl.system.MemoryStack",
              "static org.lwjgl.vulkan.KHRSwapchain",
              "static org.lwjgl.vulkan.VK13")
          .map(name -> "import " + name + ".*;")
          .collect(joining(" ", "package manual; ", " "));

  /** What a line has to get. The tag is empty for a message of javac's own. */
  record Mark(long line, String kind, String tag) {}

  record Block(String code) {
    /** The block as a file with the same line numbers. One with its own imports stays as it is. */
    String source() {
      return code.lines().anyMatch(line -> line.startsWith("import ")) ? code : IMPORTS + code;
    }

    List<Mark> marks() {
      List<Mark> marks = new ArrayList<>();
      List<String> lines = code.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(new Mark(i + 1L, mark.group(1), mark.group(2) == null ? "" : mark.group(2)));
        }
      }
      return marks;
    }
  }

  static List<Page> all() throws IOException {
    try (Stream<Path> pages = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), pages.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    try {
      return new Page(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return BLOCK.matcher(text).results().map(match -> new Block(match.group(1))).toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
