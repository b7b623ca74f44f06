package dev.passwright.benchmarks.compiling;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Sources in a temporary folder, and the command that compiles them from clean. */
final class Project implements AutoCloseable {
  private final Path folder;
  private final List<String> command = new ArrayList<>();

  Project(int files, IntFunction<String> source, List<String> options) throws IOException {
    folder = Files.createTempDirectory("passwright-bench");
    List<String> names = new ArrayList<>();
    for (int i = 0; i < files; i++) {
      names.add("Type" + i + ".java");
      Files.writeString(folder.resolve(names.get(i)), source.apply(i));
    }
    Files.write(folder.resolve("sources"), names);
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(options);
    command.addAll(List.of("-d", "out", "-s", "out", "@sources"));
  }

  /** The entries of this JVM's class path that hold these classes. */
  static String pathOf(String... classes) {
    List<String> entries = new ArrayList<>();
    for (String name : classes) {
      try {
        Class<?> type = Class.forName(name, false, Project.class.getClassLoader());
        entries.add(
            Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
      } catch (ClassNotFoundException | URISyntaxException e) {
        throw new IllegalStateException(name + " is not on the class path.", e);
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  /** Compiles, and returns the nanoseconds from the start of the process to its end. */
  double compile() throws IOException, InterruptedException {
    delete(folder.resolve("out"));
    Files.createDirectory(folder.resolve("out"));
    long start = System.nanoTime();
    Process javac =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (InputStream output = javac.getInputStream()) {
      String said = new String(output.readAllBytes(), Charset.defaultCharset());
      if (javac.waitFor() != 0) {
        throw new IOException("javac failed:\n" + said);
      }
    }
    return (double) (System.nanoTime() - start);
  }

  /** The bytes of Java and GLSL that the last compilation generated. */
  double generatedBytes() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      return files
          .filter(file -> file.toString().matches(".*\\.(java|glsl)"))
          .mapToDouble(file -> (double) file.toFile().length())
          .sum();
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
