package dev.passwright.integration.randomframes.driving;

import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.support.Javac;
import java.io.IOException;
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

/**
 * Frames that are compiled together. Closing it deletes the output, which for thousands is large.
 */
public final class Batch implements AutoCloseable {
  public final List<Compiled> accepted = new ArrayList<>();

  /** The errors of each frame that did not compile. */
  public final Map<Sketch, List<String>> refused = new LinkedHashMap<>();

  private final List<Path> folders = new ArrayList<>();

  public Batch(List<Sketch> sketches) {
    // One error stops javac from writing any class, so those that have one are taken out.
    List<Sketch> rest = new ArrayList<>(sketches);
    while (accepted.size() < rest.size()) {
      Javac.Result result =
          new Javac()
              .options("-Apasswright.flow=off", "-g:none", "-Xmaxerrs", "100000")
              .compile(rest.stream().map(Sketch::toString).toArray(String[]::new));
      folders.add(result.output());
      if (result.succeeded()) {
        rest.forEach(sketch -> accepted.add(new Compiled(sketch, result)));
      }
      for (var error : result.diagnostics()) {
        if (error.getKind() == Diagnostic.Kind.ERROR) {
          String file = error.getSource() == null ? "" : error.getSource().getName();
          Sketch culprit =
              rest.stream()
                  .filter(it -> file.matches(".*\\b" + it.name() + "\\D*"))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError("An error in no frame: " + error));
          refused
              .computeIfAbsent(culprit, key -> new ArrayList<>())
              .add(error.getMessage(Locale.ROOT));
        }
      }
      rest.removeIf(refused::containsKey);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
