package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/** The oldest LWJGL that the manual names works, and an older one is refused by name. */
class LwjglVersionTest {
  private static final Path RUNTIME = Project.home(RenderDevice.class);

  /** The tags of a field, a method and an interface's method in a class file's constant pool. */
  private static final Set<Integer> MEMBER_TAGS = Set.of(9, 10, 11);

  static String oldest() throws IOException {
    return Pattern.compile("LWJGL, (\\S+) or later")
        .matcher(Page.section("Install").text())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  /** Rendering on the oldest LWJGL reaches only some calls. */
  @Test
  void oldestLwjglHasEveryMemberThatTheRuntimeUses() throws Exception {
    List<Path> jars = Jars.copied("oldest-lwjgl");
    String version = oldest();
    assertThat(jars).allMatch(jar -> jar.toString().contains(version));
    Set<String> used = new TreeSet<>();
    if (Files.isDirectory(RUNTIME)) {
      addLwjglMembers(RUNTIME, used);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(RUNTIME)) {
        addLwjglMembers(jar.getPath("/"), used);
      }
    }
    assertThat(used).hasSizeGreaterThan(300);
    List<String> missing = new ArrayList<>();
    try (URLClassLoader loader = Jars.loader(jars)) {
      for (String member : used) {
        String[] parts = member.split(" ", 2);
        if (members(loader.loadClass(parts[0].replace('/', '.'))).noneMatch(parts[1]::equals)) {
          missing.add(member);
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void generatedCodeCompilesAgainstTheOldestLwjgl(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.classPath.removeAll(Jars.named("lwjgl"));
    project.classPath.addAll(Jars.copied("oldest-lwjgl"));
    project.sources.writeAll(StoredReleaseTest.sources(StoredReleaseTest.releases().get(0)));
    project.add("demo.Game", Project.frame("Game"));
    project.compile(Compiler.JAVAC).success();
  }

  /** The small stack makes any driver's list of extensions as fatal as a long one. */
  @Test
  void oldestLwjglReadsInputsOnEachDriversHighestVersion(@TempDir Path folder) throws Exception {
    List<Path> classPath = new ArrayList<>(Jars.CLASS_PATH);
    classPath.removeAll(Jars.named("lwjgl"));
    classPath.addAll(Jars.copied("oldest-lwjgl"));

    String output = run(folder, classPath, "-Dorg.lwjgl.system.stackSize=16").success();

    assertThat(output).contains("LWJGL " + oldest());
    for (Driver driver : Driver.values()) {
      Backend backend = driver.hasLocalRead() ? Backend.DYNAMIC : Backend.RENDER_PASS;
      assertThat(output).contains(driver + " " + backend + " ff0000ff");
    }
  }

  /** As on macOS, where LWJGL prefers MoltenVK to the loader. */
  @Test
  void driverLoadedWithoutALoaderIsExplained(@TempDir Path folder) throws Exception {
    Path manifest =
        Stream.of(System.getenv("VK_DRIVER_FILES").split(File.pathSeparator, -1))
            .map(Path::of)
            .filter(path -> path.toString().contains("swiftshader"))
            .findFirst()
            .orElseThrow();
    Path driver = manifest.resolveSibling(System.mapLibraryName("vk_swiftshader"));

    assertThat(run(folder, Jars.CLASS_PATH, "-Dorg.lwjgl.vulkan.libname=" + driver).failure())
        .contains("VK_LAYER_KHRONOS_validation, was not found", "libvulkan.1.dylib");
  }

  private static Outcome run(Path folder, List<Path> classPath, String option) throws Exception {
    String command =
        String.join(
            " ",
            "java",
            Shell.quote(option),
            "-cp",
            Shell.quote(Jars.join(classPath)),
            LocalReadProgram.class.getName());
    return Shell.create().run(new Folder(folder), command);
  }

  @Test
  void missingLwjglIsOneCompileError(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).add("demo.Sky", Project.pass("Sky"));
    project.classPath.removeAll(Jars.named("lwjgl"));
    assertThat(project.compile(Compiler.JAVAC).failure())
        .contains("[BadBuild] Generated code needs lwjgl-vulkan " + oldest(), "1 error");
  }

  @Test
  void olderLwjglIsRefusedByName() throws Exception {
    assertRefused(
        Jars.copied("too-old-lwjgl"), "needs LWJGL " + oldest() + " or later, but this is 3.3.3");
  }

  @Test
  void missingVmaIsRefusedByName() throws Exception {
    assertRefused(Jars.named("lwjgl-\\d|lwjgl-vulkan"), "needs lwjgl-vma");
  }

  private static void assertRefused(List<Path> lwjgl, String message) throws Exception {
    try (var loader = Jars.loader(Stream.concat(lwjgl.stream(), Stream.of(RUNTIME)).toList())) {
      Method create = loader.loadClass(HeadlessDevice.class.getName()).getMethod("create");
      assertThatThrownBy(() -> create.invoke(null)).cause().hasMessageContaining(message);
      Class<?> device = loader.loadClass(RenderDevice.class.getName());
      Method wrap =
          device.getMethod(
              "wrap",
              loader.loadClass("org.lwjgl.vulkan.VkDevice"),
              loader.loadClass("org.lwjgl.vulkan.VkDeviceCreateInfo"));
      assertThatThrownBy(() -> wrap.invoke(null, null, null)).cause().hasMessageContaining(message);
    }
  }

  /** Adds "owner name descriptor" for each member of LWJGL that a class under the root names. */
  private static void addLwjglMembers(Path root, Set<String> used) throws IOException {
    for (Path file : new Folder(root).files(".class")) {
      ClassReader reader = new ClassReader(Files.readAllBytes(file));
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int i = 1; i < reader.getItemCount(); i++) {
        int item = reader.getItem(i);
        if (item > 0 && MEMBER_TAGS.contains(reader.readByte(item - 1))) {
          String owner = reader.readClass(item, buffer);
          int name = reader.getItem(reader.readUnsignedShort(item + 2));
          if (owner.startsWith("org/lwjgl/")) {
            used.add(
                String.join(
                    " ", owner, reader.readUTF8(name, buffer), reader.readUTF8(name + 2, buffer)));
          }
        }
      }
    }
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.getMethods()).map(m -> m.getName() + " " + Type.getMethodDescriptor(m)),
            Stream.of(type.getFields())
                .map(f -> f.getName() + " " + Type.getDescriptor(f.getType())),
            Stream.of(type.getConstructors())
                .map(c -> "<init> " + Type.getConstructorDescriptor(c)))
        .flatMap(each -> each);
  }
}
