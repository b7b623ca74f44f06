package dev.passwright.processor.read;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** What is wrong with the user's build, and not with a declaration. */
public final class Build {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final int level;
  private boolean classPathReported;

  /** For one compilation, whose generated code needs that level of the runtime. */
  public Build(ProcessingEnvironment environment, int level) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.level = level;
  }

  /** Whether code can be generated from a declaration. If not, says why. */
  public boolean allows(TypeElement type) {
    Optional<String> lack = lackOnClassPath();
    if (lack.isPresent()) {
      if (!classPathReported) {
        classPathReported = true;
        error(type, lack.get());
      }
      return false;
    }
    // Gradle may hand over a class file in an incremental build. javac then lists nested types
    // backwards or by name, depending on who wrote the file, which would be another pass.
    if (Types.has(type, Vocabulary.RENDER_PASS) && isKnownToLackSource(type)) {
      error(
          type,
          type.getQualifiedName()
              + " comes from a class file, which does not keep the order of its subpasses.\n"
              + "Compile its source: run a clean build.");
      return false;
    }
    return true;
  }

  private Optional<String> lackOnClassPath() {
    TypeElement contract = elements.getTypeElement("dev.passwright.runtime.spi.Contract");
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
    if (elements.getTypeElement("org.lwjgl.vulkan.VK14") == null) {
      return Optional.of(
          "Generated code needs lwjgl-vulkan 3.3.6 or later, which the compiler cannot see.\n"
              + "Depend on lwjgl, lwjgl-vulkan and lwjgl-vma, in one version.");
    }
    return Optional.empty();
  }

  /** Only javac can tell, and only through its own environment, which build tools wrap. */
  private boolean isKnownToLackSource(TypeElement type) {
    try {
      return Trees.instance(unwrap(environment)).getTree(type) == null;
    } catch (IllegalArgumentException | NoClassDefFoundError e) {
      return false;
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

  private void error(TypeElement type, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, "[BadBuild] " + message, type);
  }
}
