package dev.passwright.integration.builds;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code gradle} on the path, offline, with a home and a daemon of its own. */
final class Gradle implements AutoCloseable {
  /**
   * For tests that need Gradle 9. {@code bin/test} leaves them out, and says so, if it has none.
   */
  static final String TAG = "gradle";

  private static final Pattern DAEMON_LOG = Pattern.compile("daemon-(\\d+)\\.out\\.log");

  private final Folder home;
  private final Shell shell;

  /** Gives every project these local Maven repositories ahead of its own. */
  Gradle(Path home, Path... repositories) throws IOException {
    this.home = new Folder(home);
    StringBuilder script = new StringBuilder("gradle.startParameter.offline = true\n");
    for (Path repository : repositories) {
      script.append(
          "allprojects { repositories { maven { url = \"%s\" } } }\n"
              .formatted(repository.toUri()));
    }
    this.home.write("init.gradle", script.toString());
    this.home.write(
        "gradle.properties", "org.gradle.daemon.idletimeout=120000\norg.gradle.vfs.watch=false\n");
    shell = Shell.create().with("GRADLE_USER_HOME", home.toString());
  }

  Outcome run(Folder project, String script) throws IOException, InterruptedException {
    return shell.run(project, script);
  }

  /** Stops the daemon of this home, and no other. */
  @Override
  public void close() throws IOException, InterruptedException {
    List<ProcessHandle> daemons = daemons();
    shell.run(home, "gradle --stop").success();
    // That returns while a daemon still writes to the home, which is about to be deleted.
    daemons.forEach(it -> it.onExit().completeOnTimeout(it, 20, SECONDS).join());
  }

  private List<ProcessHandle> daemons() throws IOException {
    Path logs = home.path().resolve("daemon");
    if (!Files.isDirectory(logs)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(logs)) {
      return files
          .map(file -> DAEMON_LOG.matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .flatMap(name -> ProcessHandle.of(Long.parseLong(name.group(1))).stream())
          .toList();
    }
  }
}
