package dev.passwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each folder of {@code src/test/resources/golden} has a declaration, and in {@code generated} what
 * it gives. After a wanted change, run with {@code -Dgolden.update} and read the difference.
 */
class GoldenTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "triangle/Triangle",
        "deferred/Deferred",
        "msaa/SmoothPass",
        "frame/Game",
        "declared/Game"
      })
  void generatesTheStoredFilesWithoutAWarning(String name, @TempDir Path reports)
      throws IOException {
    Path declaration = Path.of("src/test/resources/golden", name + ".java");
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new PasswrightProcessor())
            .withOptions("-Xlint:all,-path,-auxiliaryclass", "-Apasswright.report=" + reports)
            .compile(JavaFileObjects.forResource(declaration.toUri().toURL()));
    assertThat(compilation.diagnostics()).isEmpty();

    Map<String, String> actual = read(reports);
    actual.keySet().removeIf(file -> !file.endsWith(".json"));
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() != JavaFileObject.Kind.CLASS) {
        actual.put(
            Path.of(file.getName()).getFileName().toString(),
            file.getCharContent(false).toString());
      }
    }
    Path stored = Files.createDirectories(declaration.resolveSibling("generated"));
    if (System.getProperty("golden.update") != null) {
      for (Map.Entry<String, String> file : actual.entrySet()) {
        Files.writeString(stored.resolve(file.getKey()), file.getValue());
      }
    }
    Map<String, String> expected = read(stored);
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach((file, text) -> assertThat(actual.get(file)).as(file).isEqualTo(text));
  }

  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
