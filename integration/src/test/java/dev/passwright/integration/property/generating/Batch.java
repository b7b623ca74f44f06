package dev.passwright.integration.property.generating;

import dev.passwright.integration.support.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Declarations compiled together. Closing it deletes the output, which for thousands is large. */
public final class Batch implements AutoCloseable {
  /** A declaration that compiled. */
  public record Compiled(Declaration declaration, Report report, Javac.Result classes) {
    public Class<?> load(String suffix) {
      return classes.load(Declaration.PACKAGE + "." + declaration.name() + suffix);
    }
  }

  private final List<Path> folders = new ArrayList<>();
  private final List<Compiled> accepted = new ArrayList<>();
  private final Map<Declaration, List<String>> refused = new LinkedHashMap<>();

  public Batch(List<Declaration> declarations) {
    try {
      Path reports = Files.createTempDirectory("reports");
      folders.add(reports);
      // One error stops javac from writing any class, so the refused ones are sieved out first.
      sieve(declarations);
      List<Declaration> rest = declarations.stream().filter(d -> !refused.containsKey(d)).toList();
      if (!rest.isEmpty()) {
        Javac.Result classes = compile(rest, "-Apasswright.report=" + reports).assertSucceeded();
        for (Declaration it : rest) {
          Path json = reports.resolve(Declaration.PACKAGE + "." + it.name() + ".json");
          accepted.add(new Compiled(it, Report.parse(Files.readString(json)), classes));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void sieve(List<Declaration> declarations) {
    for (var diagnostic : compile(declarations, "-proc:only").diagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        String file = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
        Declaration culprit =
            declarations.stream()
                .filter(it -> Path.of(file).endsWith(it.name() + ".java"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("An error in no declaration: " + diagnostic));
        refused
            .computeIfAbsent(culprit, key -> new ArrayList<>())
            .add(diagnostic.getMessage(Locale.ROOT));
      }
    }
  }

  private Javac.Result compile(List<Declaration> declarations, String option) {
    Javac.Result result =
        new Javac()
            .options(option, "-Apasswright.flow=off", "-g:none", "-Xmaxerrs", "100000")
            .compile(declarations.stream().map(Declaration::source).toArray(String[]::new));
    folders.add(result.output());
    return result;
  }

  public List<Compiled> accepted() {
    return accepted;
  }

  public Compiled named(String name) {
    return accepted.stream()
        .filter(it -> it.declaration().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The errors of each declaration that did not compile. */
  public Map<Declaration, List<String>> refused() {
    return refused;
  }

  @Override
  public void close() {
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
