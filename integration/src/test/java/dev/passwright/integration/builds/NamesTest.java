package dev.passwright.integration.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A name that Java allows either works or gets a clear error. */
class NamesTest {
  /** Keywords once folded, names that generated code imports, and odd letters. */
  private static final List<String> NAMES =
      List.of(
          ("Default Class Override Pipeline Format String Object Function Image Table Step State"
                  + " Pass Recorder Parts Generated Contract Frame A$B $L __ 色 𝒜 ß steps")
              .split(" "));

  /** The names of types that are nested in generated classes. */
  private static final List<String> NESTED =
      List.of("Builder", "Ended", "InDraw", "DrawingDraw", "NeedsColorFormat");

  private static final List<String> ALL = Stream.concat(NAMES.stream(), NESTED.stream()).toList();

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(folder);
  }

  @ParameterizedTest
  @EnumSource
  void attachmentsAndSubpassesMayHaveAnyName(Compiler compiler) throws IOException {
    String attachment =
        """
        @~Attachment(format = ~Format.RUNTIME_COLOR, after = ~Use.SAMPLED) interface NAME {}
        @~Subpass(color = NAME.class) interface ToNAME {}
        """;
    add("demo", "Images", "@~RenderPass interface Images {" + forEach(ALL, attachment) + "}");
    String subpass = "@~Subpass interface NAME {}\n";
    add("demo", "Stages", "@~RenderPass interface Stages {" + forEach(ALL, subpass) + "}");
    project.compile(compiler).success();
    for (String name : ALL) {
      String glsl = project.classes.read("demo/Images.To" + name + ".glsl");
      assertThat(glsl).contains("layout(location = 0) out vec4 out");
      assertThat(Glsl.fragment(glsl + "void main() {}").remaining()).isPositive();
    }
  }

  /** They share a package, so each also hides a name from the generated classes of the others. */
  @ParameterizedTest
  @CsvSource({"JAVAC, demo", "JAVAC, ''", "ECJ, demo", "ECJ, ''"})
  void passesMayHaveAnyNameInAnyPackage(Compiler compiler, String packageName) throws IOException {
    List<String> names = packageName.isEmpty() ? NAMES : ALL;
    for (String name : names) {
      add(packageName, name, pass(name));
    }
    add(packageName, "All", "@~Frame({" + forEach(names, "NAME.class,") + "}) interface All {}");
    project.compile(compiler).success();
    assertThat(project.generated.files(".java")).hasSize(3 * names.size() + 1);
  }

  @Test
  void passInTheDefaultPackageThatAGeneratedTypeWouldHideIsRefused() throws IOException {
    for (String name : NESTED) {
      add("", name, pass(name));
    }
    String output = project.compile(Compiler.JAVAC).failure();
    for (String name : NESTED) {
      assertThat(output).containsPattern("\\[NameClash] .*" + name + ".*default package");
    }
    assertThat(output).contains(NESTED.size() + " errors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@~RenderPass interface P { @~Subpass interface Draw {} @~Subpass interface draw {} }",
        """
        @~RenderPass interface P {
          @~Attachment(format = ~Format.R8_UNORM, after = ~Use.SAMPLED) interface UI {}
          @~Attachment(format = ~Format.R8_UNORM, after = ~Use.SAMPLED) interface Ui {}
          @~Subpass(color = {UI.class, Ui.class}) interface Draw {}
        }""",
        """
        @~RenderPass interface P { @~Subpass interface Draw {} }
        @~RenderPass interface PPass { @~Subpass interface Draw {} }""",
        """
        @~RenderPass interface P { @~Subpass interface Draw {} }
        class PTargets {}""",
        """
        @~Frame({P.Sky.class, other.Sky.class}) interface P {
          @~RenderPass(name = "Sky") interface Sky { @~Subpass interface Draw {} }
        }"""
      })
  void namesThatWouldGenerateTheSameMemberOrClassAreRefused(String source) throws IOException {
    project.add("other.Sky", Project.pass("Sky"));
    add("demo", "P", source);
    assertThat(project.compile(Compiler.JAVAC).failure()).contains("[NameClash]", "1 error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*/ class Evil {} /*", "\\\\u002a/", "../Up", "$S\\n"})
  void stemThatCouldBreakOutOfCodeIsRefused(String name) throws IOException {
    add("demo", "P", "@~RenderPass(name = \"" + name + "\") interface P { @~Subpass class A {} }");
    assertThat(project.compile(Compiler.JAVAC).failure()).contains("[BadName]", "1 error");
    assertThat(project.generated.files(".java")).isEmpty();
  }

  @Test
  void oddNamesReachTheDriver() throws Exception {
    add(
        "",
        "A$B",
        """
        @~RenderPass public class A$B implements java.util.function.Function<Object, Integer> {
          @~Attachment(format = ~Format.R8G8B8A8_UNORM, after = ~Use.SAMPLED) interface 色 {}
          @~Subpass(color = 色.class) interface Default {}
          @~Subpass(color = 色.class) interface 𝒜 {}

          public Integer apply(Object device) {
            var headless = (dev.passwright.runtime.testing.HeadlessDevice) device;
            var pass = A$BRenderPass.on(headless.device()).create();
            var targets = pass.targets(4, 4).create();
            var commands = headless.beginCommands();
            pass.recorder(commands).色Clear(1, 0, 1, 1).begin(targets).next𝒜().end();
            headless.submit(commands);
            return headless.read(targets, 色.class).argb(0, 0);
          }
        }
        """);
    project.compile(Compiler.JAVAC).success();
    URL[] classes = {project.classes.path().toUri().toURL()};
    try (var loader = new URLClassLoader(classes, getClass().getClassLoader());
        HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
      @SuppressWarnings("unchecked")
      var program =
          (Function<Object, Integer>) loader.loadClass("A$B").getConstructor().newInstance();
      assertThat(program.apply(headless)).isEqualTo(0xFFFF00FF);
    }
  }

  private static String pass(String name) {
    return """
        @~RenderPass interface NAME {
          @~Attachment(format = ~Format.RUNTIME_COLOR, after = ~Use.SAMPLED) interface Color {}
          @~Subpass(color = Color.class) interface Draw {}
        }
        """
        .replace("NAME", name);
  }

  private static String forEach(List<String> names, String template) {
    return names.stream().map(name -> template.replace("NAME", name)).collect(joining());
  }

  /** A tilde stands for the annotations' package, as the names here would hide their imports. */
  private void add(String packageName, String name, String body) throws IOException {
    project.sources.write(
        name + ".java",
        (packageName.isEmpty() ? "" : "package " + packageName + ";\n")
            + body.replace("~", "dev.passwright.annotations."));
  }
}
