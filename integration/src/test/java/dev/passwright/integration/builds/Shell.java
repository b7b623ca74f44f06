package dev.passwright.integration.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs scripts, in which {@code java} and {@code javac} are those of the JDK under test. */
record Shell(Map<String, String> environment) {
  /** The runs are short, so the optimizing compiler would cost more than it saves. */
  private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  static Shell create() {
    String jdk = System.getProperty("java.home");
    return new Shell(System.getenv())
        .with("JAVA_HOME", jdk)
        .with("JAVA_TOOL_OPTIONS", QUICK)
        .withFirstOnPath(Path.of(jdk, "bin"));
  }

  Shell with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Shell(changed);
  }

  Shell withFirstOnPath(Path folder) {
    return with("PATH", folder + File.pathSeparator + environment.get("PATH"));
  }

  Shell withJvmOptions(String options) {
    return with("JAVA_TOOL_OPTIONS", QUICK + " " + options);
  }

  /** Hides every driver from the Vulkan loader, whatever the machine has. */
  Shell withoutDrivers() {
    return with("VK_DRIVER_FILES", "none.json").with("VK_ICD_FILENAMES", "none.json");
  }

  /** One word of a script. */
  static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }

  /** Runs a script up to its first command that fails. */
  Outcome run(Folder folder, String script) throws IOException, InterruptedException {
    Path log = Files.createTempFile("passwright", ".log");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(10, MINUTES)) {
        throw new AssertionError("Hangs: " + script);
      }
      return new Outcome(process.exitValue() == 0, new String(Files.readAllBytes(log), UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
