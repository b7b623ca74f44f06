package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A step of a {@link Frame} that copies or clears.
 *
 * <pre>
 * &#64;Transfer(from = Depth.class, to = EarlyDepth.class) interface CopyDepth {}
 * &#64;Transfer(to = Counter.class) interface ResetCounter {}
 * </pre>
 *
 * <p>Between images it is a copy, a blit or a resolve, whichever fits. With a buffer at either end,
 * the step's body records the commands.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Transfer {
  /** The source. Without one, an image is set to its clear value. */
  Class<?> from() default void.class;

  /** The destination. An image is replaced whole. */
  Class<?> to();

  /** Whether to take the top left corner of a larger source, instead of scaling all of it. */
  boolean crop() default false;
}
