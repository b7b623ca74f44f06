package dev.passwright.runtime.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the javac plugin how a method moves a recorder from one {@link State} to another. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Step {
  /** The move. */
  Kind value();

  /** The moves of a recorder. */
  enum Kind {
    /** On an idle recorder: opens a pass or frame and returns its first state. */
    BEGIN,
    /** On a state: leaves it and returns the next. */
    NEXT,
    /** On the last state: leaves it, and the recorder is idle. */
    END,
    /** On an idle recorder: records a whole pass through a function, and is idle again. */
    WHOLE,
    /** On a recorder: leaves whatever state is open. */
    RESET,
    /** On a state: leaves it, and returns the same state of the recorder that it is given. */
    MOVE
  }
}
