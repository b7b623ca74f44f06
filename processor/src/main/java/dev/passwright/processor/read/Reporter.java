package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Prints findings at the annotation value that they concern. */
public final class Reporter {
  private final Messager messager;
  private final Elements elements;
  private final Set<Finding> printed = new HashSet<>();

  /** A reporter for one compilation. */
  public Reporter(Messager messager, Elements elements) {
    this.messager = messager;
    this.elements = elements;
  }

  /** Prints the findings of a declaration, less the warnings that the user has silenced. */
  public void report(TypeElement declaration, List<Finding> findings) {
    for (Finding finding : findings) {
      if (printed.add(finding)) {
        print(locate(declaration, finding.site().type()), finding);
      }
    }
  }

  private TypeElement locate(TypeElement declaration, TypeRef wanted) {
    return Stream.concat(Types.withEnclosing(declaration).stream(), nested(declaration))
        .filter(type -> Types.ref(type).equals(wanted))
        .findFirst()
        .or(() -> Optional.ofNullable(elements.getTypeElement(wanted.qualifiedName())))
        .orElse(declaration);
  }

  private static Stream<TypeElement> nested(TypeElement type) {
    return ElementFilter.typesIn(type.getEnclosedElements()).stream()
        .flatMap(member -> Stream.concat(Stream.of(member), nested(member)));
  }

  /** Of our annotations on a type, the first that gives the member, or could; or else the first. */
  private static Optional<AnnotationMirror> annotation(TypeElement type, Object member) {
    List<AnnotationMirror> ours =
        type.getAnnotationMirrors().stream()
            .filter(
                mirror ->
                    mirror.getAnnotationType().asElement() instanceof TypeElement it
                        && it.getQualifiedName().toString().startsWith(Vocabulary.PREFIX))
            .map(AnnotationMirror.class::cast)
            .toList();
    return ours.stream()
        .filter(mirror -> member(mirror, member) != null)
        .findFirst()
        .or(() -> ours.stream().filter(mirror -> declares(mirror, member)).findFirst())
        .or(() -> ours.stream().findFirst());
  }

  private static boolean declares(AnnotationMirror mirror, Object member) {
    return mirror.getAnnotationType().asElement().getEnclosedElements().stream()
        .anyMatch(it -> it.getSimpleName().contentEquals(member.toString()));
  }

  private void print(TypeElement type, Finding finding) {
    boolean warning = finding.tag().isWarning();
    if (warning && silenced(type, finding.tag())) {
      return;
    }
    Diagnostic.Kind kind = warning ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    List<Object> path = finding.site().path();
    Optional<AnnotationMirror> annotation =
        path.isEmpty() ? Optional.empty() : annotation(type, path.get(0));
    if (annotation.isEmpty()) {
      messager.printMessage(kind, finding.message(), type);
      return;
    }
    // The path is followed as far as the user wrote it.
    AnnotationMirror mirror = annotation.get();
    AnnotationValue value = null;
    for (Object step : path) {
      AnnotationValue next = value == null ? member(mirror, step) : within(value, step);
      if (next == null) {
        break;
      }
      value = next;
    }
    if (value == null) {
      messager.printMessage(kind, finding.message(), type, mirror);
    } else {
      messager.printMessage(kind, finding.message(), type, mirror, value);
    }
  }

  private static @Nullable AnnotationValue within(AnnotationValue value, Object step) {
    if (step instanceof Integer index) {
      List<AnnotationValue> elements = Values.elements(value);
      return index < elements.size() ? elements.get(index) : null;
    }
    return value.getValue() instanceof AnnotationMirror inner ? member(inner, step) : null;
  }

  private static @Nullable AnnotationValue member(AnnotationMirror mirror, Object name) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(name.toString())) {
        return entry.getValue();
      }
    }
    return null;
  }

  private static boolean silenced(TypeElement type, Tag tag) {
    Set<String> keys = Set.of("passwright", "passwright:" + tag.title(), tag.title());
    return Types.withEnclosing(type).stream()
        .flatMap(each -> Values.mirror(each, SuppressWarnings.class.getName()).stream())
        .flatMap(mirror -> mirror.getElementValues().values().stream())
        .flatMap(value -> Values.elements(value).stream())
        .anyMatch(value -> keys.contains(String.valueOf(value.getValue())));
  }
}
