package dev.passwright.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compiles declarations with the processor. */
final class Sources {
  private static final String HEADER =
      "package demo; import dev.passwright.annotations.*;"
          + " import static dev.passwright.annotations.Format.*;"
          + " import static dev.passwright.annotations.Use.*; ";

  private Sources() {}

  /** Compiles types in the package {@code demo}, with the annotations imported. */
  static Compilation compile(String types, String... options) {
    return Compiler.javac()
        .withProcessors(new PasswrightProcessor())
        .withOptions(List.of(options))
        .compile(JavaFileObjects.forSourceString("demo.Source", HEADER + types));
  }

  static String pass(String members) {
    return "@RenderPass interface P {\n" + members + "\n}";
  }

  static List<String> messages(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getMessage(Locale.ROOT)).toList();
  }

  /** The tag of each error, then of each warning. */
  static List<String> tags(Compilation compilation) {
    return Stream.concat(
            messages(compilation.errors()).stream(), messages(compilation.warnings()).stream())
        .map(message -> message.replaceFirst("(?s)^\\[(\\w+)].*", "$1"))
        .toList();
  }

  /** The source from where a message points to the end of that line. */
  static String pointedAt(Diagnostic<? extends JavaFileObject> diagnostic) {
    try {
      String source = diagnostic.getSource().getCharContent(true).toString();
      return source
          .substring((int) diagnostic.getStartPosition())
          .lines()
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
