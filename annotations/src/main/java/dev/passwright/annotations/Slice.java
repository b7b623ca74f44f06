package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A part of a {@link FrameImage}, which can be used wherever an image can.
 *
 * <pre>
 * &#64;Slice(of = Glow.class, mip = TURN) interface Level {}
 * &#64;Slice(of = Glow.class, mip = TURN - 1) interface Larger {}
 * &#64;Repeat &#64;Transfer(from = Larger.class, to = Level.class) interface MipChain {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Slice {
  /** Every mip level, or every layer. */
  int ALL = -1;

  /** The turn of the nearest {@link Repeat} around the step. A small number may be added to it. */
  int TURN = 1 << 20;

  /** The turn of the outer of two repeats, also for a step beside the inner one. */
  int OUTER_TURN = 1 << 21;

  /** The image, or a slice to narrow further. */
  Class<?> of();

  /** The mip level. An image is always wide enough to have one that is given as a number. */
  int mip() default ALL;

  /** The array layer. */
  int layer() default ALL;

  /** What the frame before left in it, to be read. The targets keep two images and swap them. */
  boolean previousFrame() default false;

  /** The same within a repeat, which swaps two images as each turn starts. */
  boolean previousTurn() default false;

  /** Whether shaders sample this depth by comparison, through a shadow sampler. */
  boolean compare() default false;

  /** Whether shaders sample the stencil instead of the depth. */
  boolean stencil() default false;
}
