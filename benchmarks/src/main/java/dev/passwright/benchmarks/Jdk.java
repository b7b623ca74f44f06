package dev.passwright.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** A JDK on which work is measured, with its feature release, such as 17. */
public record Jdk(Path home, int feature) {
  /** The one that is running. */
  static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /**
   * The one in a directory.
   *
   * @throws IllegalArgumentException if that holds none, or one that is too old
   */
  static Jdk at(Path home) {
    Properties release = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("release"))) {
      release.load(reader);
    } catch (IOException e) {
      throw new IllegalArgumentException(home + " has no release file.", e);
    }
    String feature = release.getProperty("JAVA_VERSION", "").replaceFirst("\"?(\\d*).*", "$1");
    if (feature.isEmpty() || Integer.parseInt(feature) < 17) {
      throw new IllegalArgumentException(home + " is not a JDK 17 or later.");
    }
    return new Jdk(home, Integer.parseInt(feature));
  }

  /** Its launcher. */
  public String java() {
    return home.resolve("bin/java").toString();
  }

  /** The flags of this JVM that it knows, with escape analysis left on. */
  public List<String> flags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.equals("-XX:-DoEscapeAnalysis"))
        .filter(flag -> feature >= 23 || !flag.startsWith("--sun-misc-unsafe-memory-access"))
        .toList();
  }
}
