package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Combines the samples of one attachment into a single-sampled one, when a subpass ends.
 *
 * <pre>
 * &#64;Subpass(color = Color.class, resolve = &#64;Resolve(from = Color.class, to = Screen.class))
 * interface Shade {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Resolve {
  /** A multisampled colour or depth attachment of this subpass. */
  Class<?> from();

  /** A single-sampled attachment of the same format. */
  Class<?> to();

  /** How colour or depth samples are combined. Only depth offers a choice. */
  ResolveMode mode() default ResolveMode.AUTO;

  /** How stencil samples are combined. */
  ResolveMode stencilMode() default ResolveMode.AUTO;
}
