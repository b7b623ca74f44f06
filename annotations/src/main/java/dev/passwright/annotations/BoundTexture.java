package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A texture of a pass whose descriptor the targets own, and which binding a pipeline binds.
 *
 * <pre>
 * &#64;RenderPass(bind = &#64;BoundTexture(value = Sun.Far.class, array = true, compare = true))
 * interface Lit {
 *   &#64;Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
 *   &#64;Subpass(color = Screen.class, sampled = Sun.Far.class) interface Draw {}
 * }
 * </pre>
 *
 * <p>In each subpass the bound textures follow the inputs in the pass's {@code inputSet}, in the
 * order of {@code sampled}. The generated GLSL declares this one as {@code texFar}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface BoundTexture {
  /** An attachment that some subpass has in {@code sampled}. */
  Class<?> value();

  /** Whether shaders see an array of its layers, even if it has only one. */
  boolean array() default false;

  /** Whether shaders see its stencil instead of its depth. */
  boolean stencil() default false;

  /** Whether shaders sample its depth by comparison, through a shadow sampler. */
  boolean compare() default false;
}
