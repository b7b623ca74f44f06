package dev.passwright.processor;

import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.read.Vocabulary;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * Tells a pass or frame that was removed from one that an incremental build merely left alone. A
 * package that is not compiled now may belong to another module, so nothing in it counts as gone.
 */
final class Census {
  private final ProcessingEnvironment environment;
  private final Set<String> packages = new HashSet<>();
  private final Set<String> compiled = new HashSet<>();

  Census(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes the top-level types of a round. */
  void count(Set<? extends Element> roots) {
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      compiled.add(type.getQualifiedName().toString());
      packages.add(environment.getElementUtils().getPackageOf(type).getQualifiedName().toString());
    }
  }

  boolean isGone(TypeRef type, String stem) {
    if (!packages.contains(type.packageName())) {
      return false;
    }
    TypeRef outermost = new TypeRef(type.packageName(), type.names().subList(0, 1));
    // Asked first, as looking a type up can make javac compile its source without processing it.
    if (!compiled.contains(outermost.qualifiedName()) && wasBuilt(type, stem)) {
      return false;
    }
    TypeElement element = environment.getElementUtils().getTypeElement(type.qualifiedName());
    return element == null
        || element.getAnnotationMirrors().stream()
            .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
            .map(annotation -> annotation.getQualifiedName().toString())
            .noneMatch(Set.of(Vocabulary.RENDER_PASS, Vocabulary.FRAME)::contains);
  }

  /** Whether an earlier build left its class, or under -proc:only the source of its recorder. */
  private boolean wasBuilt(TypeRef type, String stem) {
    return exists(StandardLocation.CLASS_OUTPUT, type, String.join("$", type.names()) + ".class")
        || exists(StandardLocation.SOURCE_OUTPUT, type, stem + "Recorder.java");
  }

  private boolean exists(StandardLocation location, TypeRef beside, String name) {
    try {
      environment
          .getFiler()
          .getResource(location, beside.packageName(), name)
          .openInputStream()
          .close();
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }
}
