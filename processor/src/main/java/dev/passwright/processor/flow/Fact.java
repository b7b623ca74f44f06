package dev.passwright.processor.flow;

import java.util.Set;
import javax.lang.model.element.Element;

/** The claim that an expression equals a constant. A plain condition equals {@code true}. */
record Fact(Subject subject, String constant) {
  static final String TRUE = "true";
  static final String NULL = "null";

  /** An expression, which is taken to keep its value until one of its variables is assigned. */
  record Subject(String text, Set<Element> variables) {
    static Subject of(Element variable) {
      return new Subject(variable.getSimpleName().toString(), Set.of(variable));
    }
  }
}
