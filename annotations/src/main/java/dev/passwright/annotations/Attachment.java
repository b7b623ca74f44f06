package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An image that the enclosing pass draws to or reads.
 *
 * <pre>
 * &#64;Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
 * &#64;Attachment(formatOf = Screen.class, samples = 4, clear = {0.1, 0.1, 0.2}) interface Color {}
 * &#64;Attachment(format = {D32_SFLOAT, D16_UNORM}, samples = 4) interface Depth {}
 * </pre>
 *
 * <p>Give exactly one of {@link #format}, {@link #formatOf} and {@link #continues}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Attachment {
  /** For {@link #samples}: one count for the pass, given when it is created. */
  int RUNTIME_SAMPLES = -1;

  /** Candidates: the first that the device supports is taken. */
  Format[] format() default {};

  /** Another attachment of this pass, whose format this one shares. */
  Class<?> formatOf() default void.class;

  /**
   * An attachment of an earlier pass, whose image, format and samples this one takes over. Its
   * {@link #after} is this one's {@link #before}.
   */
  Class<?> continues() default void.class;

  /** Samples per pixel: a power of two up to 64, or {@link #RUNTIME_SAMPLES}. */
  int samples() default 1;

  /**
   * What the image was used for before this pass. The pass waits for that and loads the contents,
   * unless {@link #load} discards them.
   */
  Use[] before() default {};

  /** What the image is used for afterwards. When empty, what the pass wrote is not kept. */
  Use[] after() default {};

  /** What colour or depth starts as. */
  Load load() default Load.AUTO;

  /** What stencil starts as. By default it follows {@link #load}. */
  Load stencilLoad() default Load.AUTO;

  /** What becomes of colour or depth. */
  Store store() default Store.AUTO;

  /** What becomes of stencil. By default it follows {@link #store}. */
  Store stencilStore() default Store.AUTO;

  /**
   * The clear colour or depth. By default 0, 0, 0, 1; all 0 for integers; 1 for depth. A depth of 0
   * marks it as reversed, even if it is loaded, which turns the default depth test round.
   */
  double[] clear() default {};

  /** The value that stencil is cleared to, from 0 to 255. */
  int clearStencil() default 0;
}
