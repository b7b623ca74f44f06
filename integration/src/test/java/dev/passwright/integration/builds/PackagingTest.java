package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What {@code mvn install} and {@code -Prelease} make. */
@ExtendWith(Installation.Shared.class)
class PackagingTest {
  private static final List<String> MODULES = List.of("annotations", "runtime", "processor");

  private final Installation installation;

  PackagingTest(Installation installation) {
    this.installation = installation;
  }

  @Test
  void eachJarIsAModuleWithSourcesAndOnlyItsOwnPackages() throws IOException {
    for (String module : MODULES) {
      ModuleDescriptor descriptor =
          ModuleFinder.of(installation.artifact(module, ".jar"))
              .find("dev.passwright." + module)
              .orElseThrow()
              .descriptor();
      assertThat(descriptor.isAutomatic()).isFalse();
      assertThat(descriptor.packages()).allMatch(name -> name.startsWith(descriptor.name()));
      assertThat(entries(installation.artifact(module, ".jar")))
          .filteredOn(name -> name.endsWith(".class") && !name.equals("module-info.class"))
          .allMatch(name -> name.startsWith("dev/passwright/" + module));
      assertThat(entries(installation.artifact(module, "-sources.jar")))
          .contains("dev/passwright/" + module + "/package-info.java");
    }
  }

  @Test
  void processorIsIsolatingAndCarriesItsLibrariesUnderItsOwnName() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(installation.artifact("processor", ".jar"))) {
      Folder root = new Folder(jar.getPath("/"));
      assertThat(root.read("META-INF/gradle/incremental.annotation.processors").lines())
          .containsExactlyInAnyOrderElementsOf(
              services(root, Processor.class.getName()).stream()
                  .map(name -> name + ",isolating")
                  .toList());
      try (var libraries = Files.list(root.resolve("dev/passwright/processor/shaded"))) {
        String notice = root.read("META-INF/bundled/NOTICE.txt");
        assertThat(libraries.map(library -> library.getFileName().toString()))
            .contains("javapoet")
            .allMatch(notice::contains);
      }
    }
  }

  @Test
  void processorOffersTheSameServicesAsAModule() throws IOException {
    Path path = installation.artifact("processor", ".jar");
    var provided = ModuleFinder.of(path).findAll().iterator().next().descriptor().provides();
    try (FileSystem jar = FileSystems.newFileSystem(path)) {
      Folder root = new Folder(jar.getPath("/"));
      assertThat(provided).hasSameSizeAs(new Folder(root.resolve("META-INF/services")).files(""));
      for (ModuleDescriptor.Provides each : provided) {
        assertThat(each.providers()).isEqualTo(services(root, each.service()));
      }
    }
  }

  private static List<String> services(Folder jar, String service) throws IOException {
    return jar.read("META-INF/services/" + service).lines().toList();
  }

  @Test
  void pomsHandOnNothingButJspecify() throws Exception {
    String handedOn = "/project/dependencies/*[not(scope='test' or scope='provided')]";
    for (String module : List.of("parent", "bom", "annotations", "runtime", "processor")) {
      assertThat(ask(module, handedOn + "[groupId != 'org.jspecify']/artifactId")).isEmpty();
      assertThat(ask(module, "//dependencyManagement//groupId[. != 'dev.passwright']")).isEmpty();
      assertThat(ask(module, "/project/name")).startsWith("Passwright");
      assertThat(ask(module, "/project/description")).isNotBlank();
    }
    assertThat(ask("bom", "count(//dependencyManagement//dependency)")).isEqualTo("3");
  }

  @Test
  void releaseHasTheSameBytesAnywhereAndHoldsTheNextOneToItsApi() throws Exception {
    Installation.Release release = installation.release();
    release.built().success();
    Folder clone = release.checkout();
    String version = Installation.version();
    for (String module : MODULES) {
      String built = module + "/target/passwright-" + module + "-" + version;
      for (String ending : List.of(".jar", "-sources.jar")) {
        assertThat(
                Files.mismatch(
                    clone.resolve(built + ending), installation.artifact(module, ending)))
            .as("first difference in %s", built + ending)
            .isEqualTo(-1);
      }
      assertThat(entries(clone.resolve(built + "-javadoc.jar")))
          .anyMatch(name -> name.endsWith(module + "/package-summary.html"));
    }

    for (String name : clone.readAll("/pom.xml").keySet()) {
      clone.write(name, clone.read(name).replaceFirst("<version>" + version, "<version>99"));
    }
    clone.edit(
        "annotations/src/main/java/dev/passwright/annotations/Subpass.java",
        source -> source.replace("int viewMask()", "long viewMask()"));
    String next = "mvn -Prelease -Dmaven.javadoc.skip=true -pl annotations verify";
    assertThat(release.shell().run(clone, next + " -Dprevious.release=" + version).failure())
        .contains("Subpass.viewMask():METHOD_RETURN_TYPE_CHANGED");
  }

  private String ask(String module, String xpath) throws Exception {
    var pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(installation.artifact(module, ".pom").toFile());
    return XPathFactory.newInstance().newXPath().evaluate(xpath, pom);
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
