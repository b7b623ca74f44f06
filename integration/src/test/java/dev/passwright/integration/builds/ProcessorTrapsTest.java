package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.processor.PasswrightProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What has gone wrong in other annotation processors: rounds, neighbours and build tools. */
class ProcessorTrapsTest {
  private static final String OURS = PasswrightProcessor.class.getName();

  private static final String STALE =
      """
      class Stale {
        void draw(SkyRecorder recorder, SkyTargets targets) {
          var state = recorder.begin(targets);
          state.end();
          state.end();
        }
      }
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    project = new Project(folder).add("demo.Sky", Project.pass("Sky"));
  }

  @ParameterizedTest
  @EnumSource
  void passAndFrameWaitForTypesAndConstantsOfALaterRound(Compiler compiler) throws IOException {
    project.add("demo.All", "@Frame({Late.class, Reader.class}) interface All {}");
    project.add(
        "demo.Reader",
        """
        @RenderPass interface Reader {
          @Subpass(sampled = Late.Color.class, viewMask = Late.VIEWS) interface Draw {}
        }
        """);
    project.add("demo.Game", Project.frame("Game").replace("mips = 3", "mips = Late.VIEWS"));
    project.compile(compiler, "-processor", Later.class.getName() + "," + OURS).success();
    assertThat(project.generated.read("demo/ReaderRenderPass.java")).contains(".viewMask(0b101)");
    assertThat(project.classes.resolve("demo/AllRecorder.class")).exists();
    assertThat(project.generated.read("demo/GameFrame.java")).contains("/* at most */ 5");
  }

  @ParameterizedTest
  @EnumSource
  void passThatMentionsItsOwnGeneratedClassesDoesNotWait(Compiler compiler) throws IOException {
    project.add(
        "demo.Own",
        """
        @RenderPass abstract class Own implements java.util.function.Supplier<OwnTargets> {
          OwnRenderPass pass;
          @Subpass interface Draw { OwnRecorder.Ended finish(OwnRecorder.InDraw state); }
        }
        """);
    project.compile(compiler).success();
    assertThat(project.classes.resolve("demo/OwnRecorder.class")).exists();
  }

  @ParameterizedTest
  @EnumSource
  void unresolvedClassOrConstantIsAnErrorAndStopsNoOtherPass(Compiler compiler) throws IOException {
    List<String> bodies =
        List.of(
            "@RenderPass interface P0 { @Subpass(color = Missing.class) interface Draw {} }",
            "@RenderPass interface P1 { @Subpass(viewMask = Missing.VIEWS) interface Draw {} }",
            "@RenderPass(name = Missing.NAME) interface P2 { @Subpass interface Draw {} }",
            "@Frame({Sky.class, Missing.class}) interface P3 {}",
            Project.frame("P4").replace("orElse = Lit.class", "orElse = Missing.class"),
            Project.frame("P5").replace("to = Top.class", "to = Missing.class"),
            Project.frame("P6").replace("@Repeat", "@Repeat(Missing.TURNS)"));
    for (int i = 0; i < bodies.size(); i++) {
      project.add("demo.P" + i, bodies.get(i));
    }
    assertThat(project.compile(compiler).failure())
        .contains("[Unresolved]", "Missing")
        .doesNotContain("Exception", "<error>");
    assertThat(project.generated.readAll("Recorder.java"))
        .containsOnlyKeys("demo/SkyRecorder.java");
  }

  @Test
  void generatedCodeNeedsNoModuleButTheRuntime() throws IOException {
    project.add("demo.Game", Project.frame("Game"));
    project.compile(Compiler.JAVAC).success();
    project.sources.writeAll(project.generated.readAll(".java"));
    project.compile(Compiler.JAVAC, "-proc:none", "--limit-modules", "java.base").success();
  }

  @Test
  void everyAnnotationOnDeclarationsAndGeneratedCodeIsClaimed() throws IOException {
    project.add("demo.Game", Project.frame("Game"));
    project.add("demo.All", "@Frame(Sky.class) interface All {}");
    assertThat(project.compile(Compiler.JAVAC, "-Xlint:processing").success()).isEmpty();
  }

  @Test
  void pluginStartsThoughAnotherProcessorClaimsEveryAnnotation() throws IOException {
    project.compile(Compiler.JAVAC).success();
    project.classPath.add(project.classes.path());
    project.sources.delete();
    project.add("demo.Stale", "@Deprecated " + STALE);
    String processors = Greedy.class.getName() + "," + OURS;
    List<String> arguments = project.arguments("-processor", processors);
    arguments.removeIf(argument -> argument.startsWith("-A"));
    assertThat(Compiler.JAVAC.run(arguments).failure()).contains("[StaleState]");
  }

  @Test
  void environmentBehindAProxyAsInIntellijStillGeneratesAndChecks() throws IOException {
    project.add("demo.Stale", STALE);
    Outcome outcome =
        compileWrapped(
            real ->
                proxy(ProcessingEnvironment.class, (p, method, args) -> method.invoke(real, args)));
    assertThat(outcome.failure()).contains("[StaleState]", "1 error");
  }

  @Test
  void eachFileGoesThroughTheFilerWithOneOriginAsGradleDemands() throws IOException {
    project.add("demo.All", "@Frame(Sky.class) interface All {}");
    Map<String, String> origins = new TreeMap<>();
    compileWrapped(
            real ->
                new Wrapper(
                    real,
                    proxy(
                        Filer.class,
                        (p, method, args) -> {
                          origins.put(
                              args[args.length - 2].toString(),
                              List.of((Element[]) args[args.length - 1]).toString());
                          return method.invoke(real.getFiler(), args);
                        })))
        .success();
    assertThat(origins)
        .containsOnly(
            Map.entry("demo.SkyRenderPass", "[demo.Sky]"),
            Map.entry("demo.SkyTargets", "[demo.Sky]"),
            Map.entry("demo.SkyRecorder", "[demo.Sky]"),
            Map.entry("Sky.Draw.glsl", "[demo.Sky]"),
            Map.entry("Sky.order", "[demo.Sky]"),
            Map.entry("All.order", "[demo.All]"),
            Map.entry("demo.AllRecorder", "[demo.All]"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void passIsNotGeneratedFromItsClassFileAlone(boolean asInGradle) throws IOException {
    project.compile(Compiler.JAVAC, "-proc:none").success();
    project.classPath.add(project.classes.path());
    project.sources.delete();
    project.add("demo.Other", "class Other {}");
    Outcome outcome =
        compileWrapped(real -> asInGradle ? new Wrapper(real, real.getFiler()) : real, "demo.Sky");
    assertThat(outcome.failure()).contains("[BadBuild] demo.Sky comes from a class file");
    assertThat(project.generated.files(".java")).isEmpty();
  }

  @Test
  void passAndFrameAreGeneratedFromClassFilesInTheOrderThatTheLastBuildSaved() throws IOException {
    project.add("demo.Game", Project.frame("Game"));
    project.sources.edit(
        "demo/Sky.java",
        text ->
            text.replace(
                "interface Draw {}",
                "interface Draw {} @Subpass(color = Color.class) interface Stars {}"
                    + " @Subpass(color = Color.class) interface Clouds {}"));
    compileWrapped(real -> new Wrapper(real, real.getFiler())).success();
    Map<String, String> fromSource = project.generated.readAll(".java");
    for (Folder folder : List.of(project.generated, project.classes)) {
      for (Path file : folder.files(".java", ".class")) {
        if (file.getFileName().toString().matches("(Sky|Game)[A-Z].*")) {
          Files.delete(file);
        }
      }
    }
    project.classPath.add(project.classes.path());
    project.sources.delete();
    project.add("demo.Other", "class Other {}");

    compileWrapped(real -> new Wrapper(real, real.getFiler()), "demo.Sky", "demo.Game").success();

    assertThat(project.generated.readAll(".java")).hasSize(6).isEqualTo(fromSource);
  }

  private Outcome compileWrapped(UnaryOperator<ProcessingEnvironment> wrap, String... classes)
      throws IOException {
    Processor ours = new PasswrightProcessor();
    Processor wrapped =
        proxy(
            Processor.class,
            (p, method, args) ->
                method.getName().equals("init")
                    ? method.invoke(ours, wrap.apply((ProcessingEnvironment) args[0]))
                    : method.invoke(ours, args));
    List<String> options = new ArrayList<>(project.arguments());
    options.removeIf(option -> option.endsWith(".java"));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (var files = javac.getStandardFileManager(null, null, null)) {
      var sources = files.getJavaFileObjectsFromPaths(project.sources.files(".java"));
      var task = javac.getTask(output, files, null, options, List.of(classes), sources);
      task.setProcessors(List.of(wrapped));
      boolean succeeded = task.call();
      return new Outcome(succeeded, output.toString());
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Project.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** An environment with another filer, as Gradle gives to an incremental processor. */
  private record Wrapper(ProcessingEnvironment delegate, Filer filer)
      implements ProcessingEnvironment {
    @Override
    public Filer getFiler() {
      return filer;
    }

    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }

  /** Claims every annotation, so that no processor after it starts. */
  @SuppressWarnings("DoNotClaimAnnotations")
  @SupportedAnnotationTypes("*")
  public static class Greedy extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }

  /** Generates a pass and a constant, which the compiler knows from the second round on. */
  @SupportedAnnotationTypes("*")
  public static final class Later extends Greedy {
    private boolean done;

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("demo.Late").openWriter()) {
          out.write("package demo; import dev.passwright.annotations.*;");
          out.write(Project.pass("Late").replaceFirst("\\{", "{ int VIEWS = 5;"));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
