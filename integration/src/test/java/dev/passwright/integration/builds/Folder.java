package dev.passwright.integration.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A folder of text files, which are named by relative paths with slashes. */
record Folder(Path path) {
  /** Tests run in the module's folder. */
  static final Folder CHECKOUT = new Folder(Path.of("..").toAbsolutePath().normalize());

  Path resolve(String name) {
    return path.resolve(name);
  }

  /** A folder within this one, which is made if it is missing. */
  Folder folder(String name) throws IOException {
    return new Folder(Files.createDirectories(resolve(name)));
  }

  String read(String name) throws IOException {
    return Files.readString(resolve(name));
  }

  Folder write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Folder write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(resolve(name).getParent());
    Files.write(resolve(name), bytes);
    return this;
  }

  Folder writeAll(Map<String, String> files) throws IOException {
    for (var file : files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    return this;
  }

  /** Changes a file, and fails if the change finds nothing to act on. */
  Folder edit(String name, UnaryOperator<String> change) throws IOException {
    String changed = change.apply(read(name));
    assertThat(changed).as("%s after the edit", name).isNotEqualTo(read(name));
    return write(name, changed);
  }

  /** The files at any depth whose names have one of the endings, in order. */
  List<Path> files(String... endings) throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
          .sorted()
          .toList();
    }
  }

  Map<String, String> readAll(String... endings) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : files(endings)) {
      texts.put(path.relativize(file).toString().replace('\\', '/'), Files.readString(file));
    }
    return texts;
  }

  void delete() throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted((a, b) -> b.compareTo(a)).toList()) {
        Files.delete(each);
      }
    }
  }
}
