package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code bin/test} on a made-up Debian machine, whose tools only note how they were called. */
class TestCommandTest {
  /** The machine's own lists know Chromium 150, and lists that were refreshed know 156. */
  private static final String APT_GET =
      """
      echo "apt-get $*" >>"$CALLS"
      case "$*" in
        *Dir::State::Lists*update) touch lists/fresh ;;
        *download*)
          for name; do :; done
          if [ -e lists/fresh ]; then echo 156.0; else echo 150.0; fi >"${name}_1.deb" ;;
      esac
      """;

  private static final String DPKG_DEB =
      """
      [ "$1" != -f ] || exec cat "$2"
      mkdir -p "$3/DEBIAN" "$3/usr/lib/chromium" && cd "$3/usr/lib/chromium"
      echo 'Depends: libc6, libllvm' >../../../DEBIAN/control
      touch libvulkan.so.1 libvk_swiftshader.so libVkLayer_khronos_validation.so libvulkan_lvp.so
      """;

  private static final String DPKG_QUERY =
      """
      case "$*" in *xvfb | *libllvm) grep -q ' install ' "$CALLS" || exit ;; esac
      echo installed
      """;

  private static final String MICROMAMBA =
      """
      mkdir -p "$5/bin" "$5/share/vulkan/explicit_layer.d"
      touch "$5/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json"
      printf '#!/bin/sh\\necho Gradle 9.3.1' >"$5/bin/gradle"
      sed 's/"mvn/"fetched mvn/' "$(command -v mvn)" >"$5/bin/mvn"
      chmod +x "$5"/bin/*
      """;

  private static final String MVN =
      """
      echo "mvn $* on $(basename "$JAVA_HOME") with $VK_DRIVER_FILES" >>"$CALLS"
      [ "$(basename "$JAVA_HOME")" != "$FAILS" ]
      """;

  private Folder clone;
  private Folder machine;
  private Shell shell;

  @BeforeEach
  void makeUpAMachine(@TempDir Path folder) throws IOException {
    machine = new Folder(folder);
    clone = machine.folder("my clone");
    clone.folder("bin").writeAll(Folder.CHECKOUT.folder("bin").readAll(""));
    // The real machine may have either.
    clone.edit(
        "bin/lib/common.sh",
        text ->
            text
                + """
                system_name() { echo debian; }
                has_command() {
                  case $1 in
                    micromamba | gradle) [[ $(command -v "$1") == "$(dirname "$CALLS")"/* ]] ;;
                    *) command -v "$1" >/dev/null ;;
                  esac
                }
                """);
    tool("tools/apt-get", APT_GET);
    tool("tools/dpkg-deb", DPKG_DEB);
    tool("tools/dpkg-query", DPKG_QUERY);
    tool("tools/id", "echo 0");
    tool("tools/mvn", MVN);
    for (String release : new String[] {"17", "25"}) {
      tool("jdk-" + release + "/bin/java", "echo 'openjdk version \"" + release + "\"'");
      tool("jdk-" + release + "/bin/javac", "");
      machine.write("jdk-" + release + "/release", "JAVA_VERSION=\"" + release + "\"");
    }
    shell =
        Shell.create()
            .withFirstOnPath(machine.resolve("tools"))
            .with("CALLS", machine.resolve("calls").toString())
            .with("JAVA_HOME", machine.resolve("jdk-17").toString())
            .with("JAVA25_HOME", machine.resolve("jdk-25").toString())
            .with("TMPDIR", folder.toString())
            .with("CHROMIUM", "browser")
            .with("PASSWRIGHT_STACK", "")
            .with("PASSWRIGHT_LAYER", "");
  }

  @Test
  void withoutMicromambaItPassesOnAFreshLayerAndSaysWhatItLeftOut() throws Exception {
    clone.write(".vulkan/swiftshader/version", "150.0");

    assertThat(shell.run(clone, "bash bin/test").success())
        .contains("the validation layer of Chromium 156")
        .containsPattern("Left out: lavapipe 26.*Maven 3.9.*Gradle 9.*micromamba");
    assertThat(machine.read("calls"))
        .containsOnlyOnce("install --no-install-recommends xvfb libllvm")
        .containsPattern("-Plint,all -DexcludedGroups=gradle .* on jdk-17")
        .containsPattern("-Pall clean verify -DexcludedGroups=gradle on jdk-25");
  }

  @Test
  void withMicromambaTheSecondRoundHasTheCurrentDriversAndTools() throws Exception {
    tool("tools/micromamba", MICROMAMBA);

    assertThat(shell.run(clone, "bash bin/test").success())
        .contains("Chromium 156", "validation layer 1.4.341")
        .doesNotContain("Left out");
    assertThat(machine.read("calls"))
        .containsPattern("\nmvn .* on jdk-17 with .*swiftshader.*/lavapipe/")
        .containsPattern("fetched mvn .* clean verify on jdk-25 with .*lavapipe-26");
  }

  @Test
  void eitherRoundFailsIt() throws Exception {
    shell.with("FAILS", "jdk-17").run(clone, "bash bin/test").failure();
    assertThat(shell.with("FAILS", "jdk-25").run(clone, "bash bin/test").failure())
        .contains("The second round failed");
  }

  @Test
  void atATerminalItAsksBeforeItInstalls() throws Exception {
    String terminal = " | script -qec 'bash bin/test' /dev/null";

    assertThat(shell.run(clone, "echo n" + terminal).failure())
        .contains("xvfb libllvm", "[y/N]", "Nothing was installed");
    assertThat(machine.read("calls")).doesNotContain(" install ");
    assertThat(shell.run(clone, "echo y" + terminal).success()).containsOnlyOnce("[y/N]");
    assertThat(machine.read("calls")).contains(" install ");
  }

  private void tool(String name, String script) throws IOException {
    machine.write(name, "#!/bin/sh\n" + script);
    Files.setPosixFilePermissions(
        machine.resolve(name), PosixFilePermissions.fromString("rwx------"));
  }
}
