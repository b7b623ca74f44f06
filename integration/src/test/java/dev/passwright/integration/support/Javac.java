package dev.passwright.integration.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles sources in this JVM, finding the processor and its plugin as a user's build would.
 *
 * <pre>{@code
 * Javac.Result result = new Javac().options("-Xlint:all").compile(source);
 * Class<?> pass = result.assertSucceeded().load("demo.DeferredRenderPass");
 * }</pre>
 *
 * <p>Output goes under {@code target/javac}, where it stays to be read after a failure.
 */
public final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final Pattern TYPE =
      Pattern.compile("(?<![.\\w])(?:class|interface|enum|record)\\s+([\\p{L}\\p{N}_$]+)");
  private static final List<Path> CLASS_PATH =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(System.getProperty("java.class.path"))
          .map(Path::of)
          .filter(Files::exists)
          .toList();

  // Indexing the jars takes longer than a small compilation does.
  private static final ThreadLocal<StandardJavaFileManager> FILES =
      ThreadLocal.withInitial(() -> COMPILER.getStandardFileManager(null, Locale.ROOT, UTF_8));

  private final List<String> options = new ArrayList<>();
  private final List<Path> libraries = new ArrayList<>();

  /** Adds options, such as {@code -Apasswright.flow=off} or {@code -proc:only}. */
  public Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Adds a jar or a folder, such as an earlier result's, to the class path. */
  public Javac library(Path path) {
    libraries.add(path);
    return this;
  }

  /** Compiles whole source files. Each is named after the first type in it. */
  public Result compile(String... sources) {
    try {
      Path output = Files.createTempDirectory(Files.createDirectories(Path.of("target/javac")), "");
      StandardJavaFileManager files = FILES.get();
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
      files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(output));
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, CLASS_PATH);
      files.setLocationFromPaths(
          StandardLocation.CLASS_PATH,
          Stream.concat(libraries.stream(), CLASS_PATH.stream()).toList());
      var diagnostics = new DiagnosticCollector<JavaFileObject>();
      List<JavaFileObject> units = Stream.of(sources).map(Javac::unit).toList();
      boolean succeeded = COMPILER.getTask(null, files, diagnostics, options, null, units).call();

      List<URL> urls = new ArrayList<>(List.of(output.toUri().toURL()));
      for (Path library : libraries) {
        urls.add(library.toUri().toURL());
      }
      var loader = new URLClassLoader(urls.toArray(URL[]::new), Javac.class.getClassLoader());
      return new Result(succeeded, diagnostics.getDiagnostics(), output, loader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaFileObject unit(String source) {
    Matcher type = TYPE.matcher(source);
    URI name = Path.of((type.find() ? type.group(1) : "Source") + ".java").toUri();
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info") && kind == Kind.SOURCE;
      }
    };
  }

  /**
   * What a compilation said and made.
   *
   * @param output the classes, generated sources and resources, in folders by package
   */
  public record Result(
      boolean succeeded,
      List<Diagnostic<? extends JavaFileObject>> diagnostics,
      Path output,
      ClassLoader loader) {

    public List<String> errors() {
      return messages(Diagnostic.Kind.ERROR);
    }

    public List<String> warnings() {
      return messages(Diagnostic.Kind.WARNING, Diagnostic.Kind.MANDATORY_WARNING);
    }

    public Result assertSucceeded() {
      if (!succeeded) {
        throw new AssertionError("Did not compile: " + diagnostics);
      }
      return this;
    }

    /** Loads a class by its binary name. */
    public Class<?> load(String name) {
      try {
        return loader.loadClass(name);
      } catch (ClassNotFoundException e) {
        throw new AssertionError(name + " is not in " + output + ": " + diagnostics, e);
      }
    }

    /** Reads a generated source or resource, such as {@code demo/DeferredRecorder.java}. */
    public String read(String path) {
      try {
        return Files.readString(output.resolve(path));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private List<String> messages(Diagnostic.Kind... kinds) {
      return diagnostics.stream()
          .filter(diagnostic -> List.of(kinds).contains(diagnostic.getKind()))
          .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
          .toList();
    }
  }
}
