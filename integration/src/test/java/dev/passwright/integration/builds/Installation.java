package dev.passwright.integration.builds;

import static dev.passwright.integration.builds.Shell.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Passwright as a new user has it: cloned, and installed into a Maven repository of its own. The
 * machine's repository is only read, in place of a download.
 */
final class Installation implements AutoCloseable {
  static final Path DOWNLOADS =
      Path.of(
          System.getProperty(
              "localRepository", System.getProperty("user.home") + "/.m2/repository"));

  private static final String SETTINGS =
      """
      <settings>
        <profiles>
          <profile>
            <id>downloads</id>
            <repositories><repository>SOURCE</repository></repositories>
            <pluginRepositories><pluginRepository>SOURCE</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>downloads</activeProfile></activeProfiles>
      </settings>
      """
          .replace(
              "SOURCE",
              "<id>downloads</id><url><![CDATA["
                  + DOWNLOADS.toUri()
                  + "]]></url><releases><checksumPolicy>ignore</checksumPolicy></releases>");

  private final Folder home;
  private final Shell shell;
  private final Outcome installed;
  private final FutureTask<Release> release;

  /** A second clone, built with {@code -Prelease} in another locale, time zone and repository. */
  record Release(Folder checkout, Shell shell, Outcome built) {}

  /** Gives every test the one installation. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Installation.class;
    }

    @Override
    public Installation resolveParameter(ParameterContext parameter, ExtensionContext context) {
      Installation installation =
          context
              .getRoot()
              .getStore(ExtensionContext.Namespace.GLOBAL)
              .computeIfAbsent(Installation.class, type -> create(), Installation.class);
      installation.installed.success();
      return installation;
    }

    private static Installation create() {
      try {
        return new Installation();
      } catch (IOException | InterruptedException e) {
        throw new AssertionError("Cannot install", e);
      }
    }
  }

  private Installation() throws IOException, InterruptedException {
    home = new Folder(Files.createTempDirectory("passwright"));
    shell = withOwnMaven(home);
    // A commit of the files as they are now, so that what is not yet committed is tested too.
    shell
        .run(
            home,
            """
            unset $(git rev-parse --local-env-vars)
            export GIT_CONFIG_GLOBAL=/dev/null
            git init -q --bare origin.git
            export GIT_DIR="$PWD/origin.git" GIT_WORK_TREE=%s
            cd "$GIT_WORK_TREE"
            git add -A
            git -c user.name=test -c user.email= commit -q -m Snapshot
            """
                .formatted(quote(Folder.CHECKOUT.path())))
        .success();
    Folder other = home.folder("release");
    Shell elsewhere =
        withOwnMaven(other)
            .withJvmOptions("-Duser.language=de -Duser.country=DE")
            .with("TZ", "Asia/Tokyo");
    Folder clone = cloneInto(other);
    // No repository here has an earlier release, so this one is compared with itself.
    String build = "mvn -Prelease -Dmaven.test.skip=true install -Dprevious.release=" + version();
    // Each build keeps one core busy for most of a minute.
    release = new FutureTask<>(() -> new Release(clone, elsewhere, elsewhere.run(clone, build)));
    new Thread(release).start();
    installed = shell.withoutDrivers().run(cloneInto(home), Page.section("Install").script());
  }

  private static Shell withOwnMaven(Folder folder) throws IOException {
    folder.write("settings.xml", SETTINGS);
    folder.write(
        "bin/mvn",
        "#!/bin/sh\nPATH=${PATH#*:} exec mvn -B -ntp -gs %s -Dmaven.repo.local=%s \"$@\"\n"
            .formatted(quote(folder.resolve("settings.xml")), quote(folder.resolve("repository"))));
    Files.setPosixFilePermissions(
        folder.resolve("bin/mvn"), PosixFilePermissions.fromString("rwx------"));
    return Shell.create().withFirstOnPath(folder.resolve("bin"));
  }

  Release release() throws InterruptedException, ExecutionException {
    return release.get();
  }

  /** A shell whose {@code mvn} uses this installation. */
  Shell shell() {
    return shell;
  }

  Path repository() {
    return home.resolve("repository");
  }

  private Folder cloneInto(Folder parent) throws IOException, InterruptedException {
    String url = home.resolve("origin.git").toUri().toString();
    shell.run(parent, "git clone -q " + quote(url) + " passwright").success();
    return parent.folder("passwright");
  }

  /** An installed file of a module, such as {@code artifact("runtime", "-sources.jar")}. */
  Path artifact(String module, String ending) throws IOException {
    String name = "passwright-" + module;
    return repository()
        .resolve(Path.of("dev", "passwright", name, version(), name + "-" + version() + ending));
  }

  static String version() throws IOException {
    return Pattern.compile("<version>(.*?)</version>")
        .matcher(Folder.CHECKOUT.read("pom.xml"))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Override
  public void close() throws IOException, InterruptedException, ExecutionException {
    release.get();
    home.delete();
  }
}
