package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A step of a {@link Frame} that dispatches compute shaders. Its type also tags their pipelines.
 *
 * <pre>
 * &#64;Compute(sampled = Hdr.class, writes = Smooth.class) interface Blur {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Compute {
  /** Textures. */
  Class<?>[] sampled() default {};

  /** Storage images and buffers that shaders read. */
  Class<?>[] reads() default {};

  /**
   * Storage images and buffers that shaders write. An image that is not in {@link #reads} too, and
   * was not written before, has to be written whole.
   */
  Class<?>[] writes() default {};

  /** Buffers that hold the arguments of indirect dispatches. */
  Class<?>[] indirect() default {};

  /** Uniform buffers. */
  Class<?>[] uniforms() default {};
}
