package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a step or a group of a {@link Frame} several times. Repeats may be two deep.
 *
 * <pre>
 * &#64;Slice(of = Shadow.class, layer = TURN) interface Cascade {}
 * &#64;Repeat &#64;Subpass(depth = Cascade.class) interface Shadows {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Repeat {
  /** Every turn for which all slices that follow this repeat exist. */
  int AUTO = 0;

  /** The number of turns is given each time the frame is recorded. */
  int RUNTIME = -1;

  /** The number of turns, counted from the first turn for which the slices exist. */
  int value() default AUTO;

  /** Whether the turns count down, from the last for which the slices exist. */
  boolean descending() default false;
}
