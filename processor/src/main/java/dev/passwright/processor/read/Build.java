package dev.passwright.processor.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.passwright.processor.model.Stem;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Questions about the user's build, and not about a declaration. */
public final class Build {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final int level;

  /** For one compilation, whose generated code needs that level of the runtime. */
  public Build(ProcessingEnvironment environment, int level) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.level = level;
  }

  /** Why no generated code would compile in this build, with the fix. */
  public Optional<String> obstacle(TypeElement declaration) {
    // Text blocks are the newest thing in it.
    if (environment.getSourceVersion().compareTo(SourceVersion.RELEASE_15) < 0) {
      return Optional.of(
          "Passwright needs Java 17, but this build compiles for Java "
              + environment.getSourceVersion().name().replace("RELEASE_", "")
              + ".\nSet --release, maven.compiler.release or Gradle's options.release to 17 or"
              + " later.");
    }
    TypeElement contract = seenFrom(declaration, "dev.passwright.runtime.spi.Contract");
    if (contract == null) {
      return Optional.of(
          "Generated code needs passwright-runtime, which the compiler cannot see.\n"
              + "Add that dependency. In a module, also require dev.passwright.runtime.");
    }
    if (ElementFilter.fieldsIn(contract.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals("LEVEL"))
        .anyMatch(field -> field.getConstantValue() instanceof Integer has && has < level)) {
      return Optional.of(
          "passwright-runtime is too old for the code that this processor generates.\n"
              + "Upgrade it to the version of passwright-processor.");
    }
    if (seenFrom(declaration, "org.lwjgl.vulkan.VK14") == null) {
      return Optional.of(
          "Generated code needs lwjgl-vulkan 3.3.6 or later, which the compiler cannot see.\n"
              + "Depend on lwjgl, lwjgl-vulkan and lwjgl-vma, in one version.");
    }
    return Optional.empty();
  }

  /** Without a module to start from, javac would search each of the JDK's too. */
  private @Nullable TypeElement seenFrom(TypeElement declaration, String name) {
    ModuleElement module = elements.getModuleOf(declaration);
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  /** Whether a build tool stands between the compiler and us, as Gradle does to track our files. */
  public boolean isIncremental() {
    return !unwrap(environment).equals(environment);
  }

  /** Whether the compiler was handed the type's class file to process. Only javac can tell. */
  public boolean isKnownToLackSource(TypeElement type) {
    return trees().filter(trees -> trees.getTree(type) == null).isPresent();
  }

  /** The source file that declares an element, if the compiler is javac and has it. */
  public Optional<CompilationUnitTree> sourceOf(Element element) {
    return trees().map(trees -> trees.getPath(element)).map(TreePath::getCompilationUnit);
  }

  /** How the classes of a pass or frame would be named, if its annotation can be read. */
  public static Optional<Stem> stemOf(TypeElement type) {
    try {
      return Optional.of(
          Types.has(type, Vocabulary.RENDER_PASS)
              ? Types.passStem(type)
              : Types.stem(type, "", ""));
    } catch (UnresolvedException e) {
      return Optional.empty();
    }
  }

  /** javac gives these only for its own environment, which build tools wrap. */
  private Optional<Trees> trees() {
    try {
      return Optional.of(Trees.instance(unwrap(environment)));
    } catch (IllegalArgumentException | NoClassDefFoundError e) {
      return Optional.empty();
    }
  }

  private static ProcessingEnvironment unwrap(ProcessingEnvironment outer) {
    for (Field field : outer.getClass().getDeclaredFields()) {
      try {
        if (field.getType() == ProcessingEnvironment.class
            && field.trySetAccessible()
            && field.get(outer) instanceof ProcessingEnvironment inner) {
          return inner;
        }
      } catch (IllegalAccessException e) {
        return outer;
      }
    }
    return outer;
  }
}
