package dev.passwright.processor.flow;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Reads the marks on generated code. They are in class files too, so passes may come from jars. */
final class Marks {
  /** The kinds of the runtime's {@code spi.Step}, and {@code NONE} for any other method. */
  enum Step {
    NONE,
    BEGIN,
    NEXT,
    END,
    WHOLE,
    RESET,
    MOVE
  }

  private static final String STEP = "dev.passwright.runtime.spi.Step";
  private static final String STATE = "dev.passwright.runtime.spi.State";
  private static final String GENERATED = "dev.passwright.runtime.spi.Generated";
  private static final String COMMANDS = "dev.passwright.runtime.Commands";
  private static final String DRAW_COMMANDS = "dev.passwright.runtime.DrawCommands";
  private static final String FRAME_STATE = "dev.passwright.runtime.FrameState";

  private Marks() {}

  static boolean isStep(@Nullable Element method) {
    return find(method, STEP) != null;
  }

  static Step step(@Nullable Element method) {
    AnnotationMirror mark = find(method, STEP);
    if (mark != null) {
      for (AnnotationValue value : mark.getElementValues().values()) {
        for (Step step : Step.values()) {
          if (value.getValue() instanceof Element kind
              && kind.getSimpleName().contentEquals(step.name())) {
            return step;
          }
        }
      }
    }
    return Step.NONE;
  }

  /** Whether even a stale state answers it, as a later step's body may ask the group's turn. */
  static boolean onlyAsks(Element method) {
    return Set.of("toString", "hashCode", "equals", "getClass")
            .contains(method.getSimpleName().toString())
        || (isNamed(method.getEnclosingElement(), FRAME_STATE) && !isStep(method));
  }

  static boolean isGenerated(Element type) {
    return find(type, GENERATED) != null;
  }

  /** Whether {@code type} is a state, or one of the interfaces through which states are lent. */
  static boolean holdsState(@Nullable TypeMirror type) {
    if (type != null && type.getKind() == TypeKind.TYPEVAR) {
      return holdsState(((TypeVariable) type).getUpperBound());
    }
    return find(declaration(type), STATE) != null || onlyBorrows(type);
  }

  /** Whether code that gets a state as a {@code type} cannot advance it. */
  static boolean onlyBorrows(@Nullable TypeMirror type) {
    Element declaration = declaration(type);
    return isNamed(declaration, COMMANDS) || isNamed(declaration, DRAW_COMMANDS);
  }

  static boolean isRecorder(@Nullable TypeMirror type) {
    Element declaration = declaration(type);
    return declaration != null
        && isGenerated(declaration)
        && declaration.getEnclosedElements().stream().anyMatch(m -> step(m) == Step.BEGIN);
  }

  static boolean isFollowed(@Nullable TypeMirror type) {
    return holdsState(type) || isRecorder(type);
  }

  static @Nullable Element declaration(@Nullable TypeMirror type) {
    return type != null && type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).asElement()
        : null;
  }

  /** The type or package that declares {@code member}. */
  static Element owner(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement());
  }

  static boolean isNamed(@Nullable Element element, String name) {
    return element instanceof TypeElement type && type.getQualifiedName().toString().equals(name);
  }

  private static @Nullable AnnotationMirror find(@Nullable Element element, String name) {
    if (element == null) {
      return null;
    }
    List<? extends AnnotationMirror> marks = element.getAnnotationMirrors();
    if (!marks.isEmpty()) {
      for (AnnotationMirror mark : marks) {
        if (isNamed(mark.getAnnotationType().asElement(), name)) {
          return mark;
        }
      }
    }
    return null;
  }
}
