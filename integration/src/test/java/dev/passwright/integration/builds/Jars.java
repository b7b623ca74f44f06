package dev.passwright.integration.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Other projects' jars: those of this JVM, and those that the POM copies for these tests. */
final class Jars {
  static final List<Path> CLASS_PATH =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .map(Path::of)
          .filter(path -> path.toFile().exists())
          .toList();

  private Jars() {}

  /** The entries of the class path whose file names start with a match of the pattern. */
  static List<Path> named(String pattern) {
    List<Path> found =
        CLASS_PATH.stream()
            .filter(path -> path.getFileName().toString().matches("(" + pattern + ").*"))
            .toList();
    assertThat(found).as("%s on the class path", pattern).isNotEmpty();
    return found;
  }

  /** The jars of one folder under {@code target/builds}. */
  static List<Path> copied(String folder) throws IOException {
    return new Folder(Path.of("target/builds", folder).toAbsolutePath()).files(".jar");
  }

  /** A loader that sees these and the JDK, and nothing of this JVM's class path. */
  static URLClassLoader loader(List<Path> paths) throws IOException {
    URL[] urls = new URL[paths.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = paths.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}
