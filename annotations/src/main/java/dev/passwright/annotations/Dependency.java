package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Orders accesses to something other than attachments.
 *
 * <pre>
 * &#64;Subpass(dependencies = &#64;Dependency(
 *     to = External.class,
 *     srcStage = Stage.FRAGMENT_SHADER, srcAccess = Access.SHADER_WRITE,
 *     dstStage = Stage.COMPUTE_SHADER, dstAccess = Access.SHADER_READ))
 * interface CountFragments {}
 * </pre>
 *
 * <p>The subpass that carries it is one end; set the other in {@link #from} or {@link #to}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Dependency {
  /** An earlier subpass, this one (its state then has {@code barrier()}), or {@link External}. */
  Class<?> from() default void.class;

  /** {@link External}, for what follows the pass. */
  Class<?> to() default void.class;

  /** The stages that have to finish. */
  Stage[] srcStage();

  /** The accesses that have to finish. */
  Access[] srcAccess() default {};

  /** The stages that wait. */
  Stage[] dstStage();

  /** The accesses that wait. */
  Access[] dstAccess() default {};

  /** Whether each pixel depends on the same pixel alone. */
  boolean byRegion() default false;
}
