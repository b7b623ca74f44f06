package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.TypeRef;
import java.util.stream.Stream;

/** A step, or a group of them. */
public sealed interface Node permits FrameStep, Group {
  /** Whether and how often it runs. */
  Control control();

  /** The steps in it, at any depth and in order. */
  Stream<FrameStep> steps();

  /** The declared type. */
  default TypeRef type() {
    return control().owner();
  }

  /** The declared simple name. */
  default String name() {
    return type().simpleName();
  }
}
