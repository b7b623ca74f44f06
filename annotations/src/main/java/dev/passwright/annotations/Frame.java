package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a whole frame: nested types for its images and buffers, then for its steps, in order.
 *
 * <pre>
 * &#64;Frame
 * interface Game {
 *   &#64;FrameImage(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
 *   &#64;FrameImage(format = R16G16B16A16_SFLOAT) interface Hdr {}
 *
 *   &#64;Subpass(color = Hdr.class) interface Scene {}
 *   &#64;Subpass(color = Screen.class, sampled = Hdr.class) interface Tonemap {}
 * }
 * </pre>
 *
 * <p>This generates {@code GameFrame}, {@code GameTargets} and {@code GameRecorder}. A step is a
 * {@link Subpass}, a {@link Compute} or a {@link Transfer}; a type that nests steps groups them.
 *
 * <p>With a {@link #value} it instead puts passes that are declared on their own in order, checks
 * that they agree about the images they share, and generates the recorder alone.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Frame {
  /** The {@link RenderPass} types, in order. None where images and steps are nested. */
  Class<?>[] value() default {};

  /** The number of the descriptor set that holds a step's inputs, textures and storage images. */
  int inputSet() default 0;

  /** Masks of views that see nearly the same, such as two eyes. A hint for multiview subpasses. */
  int[] correlatedViews() default {};
}
