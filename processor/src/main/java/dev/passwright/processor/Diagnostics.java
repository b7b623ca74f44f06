package dev.passwright.processor;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.read.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Holds every message until the last round. An error in an earlier one, or a warning under {@code
 * -Werror}, makes javac first print each use of a generated class that it has not yet read.
 */
final class Diagnostics {
  private final Messager messager;
  private final Elements elements;
  private final Reporter reporter;
  private final List<Runnable> held = new ArrayList<>();

  Diagnostics(ProcessingEnvironment environment) {
    messager = environment.getMessager();
    elements = environment.getElementUtils();
    reporter = new Reporter(messager, elements);
  }

  void report(TypeElement declaration, List<Finding> findings) {
    if (!findings.isEmpty()) {
      List<Finding> copy = List.copyOf(findings);
      hold(declaration, type -> reporter.report(type, copy));
    }
  }

  /** An error in the build, shown at the first declaration that meets it. */
  void badBuild(TypeElement declaration, String message) {
    hold(
        declaration,
        type -> messager.printMessage(Diagnostic.Kind.ERROR, "[BadBuild] " + message, type));
  }

  /** An error that has no place in the sources. */
  void error(String message) {
    held.add(() -> messager.printMessage(Diagnostic.Kind.ERROR, message));
  }

  void print() {
    held.forEach(Runnable::run);
    held.clear();
  }

  /** By name, as elements do not outlast a round. */
  private void hold(TypeElement type, Consumer<TypeElement> printing) {
    String name = type.getQualifiedName().toString();
    held.add(
        () -> printing.accept(Objects.requireNonNullElse(elements.getTypeElement(name), type)));
  }
}
