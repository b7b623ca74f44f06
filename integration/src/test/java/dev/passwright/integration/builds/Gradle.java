package dev.passwright.integration.builds;

import java.io.IOException;
import java.nio.file.Path;

/** The {@code gradle} on the path, offline, with a home and a daemon of its own. */
final class Gradle implements AutoCloseable {
  /**
   * For tests that need Gradle 9. {@code bin/test} leaves them out, and says so, if it has none.
   */
  static final String TAG = "gradle";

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
    shell.run(home, "gradle --stop").success();
  }
}
