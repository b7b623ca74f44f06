package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a render pass. Its nested {@link Attachment} and {@link Subpass} types are numbered in
 * declaration order.
 *
 * <pre>
 * &#64;RenderPass
 * interface Triangle {
 *   &#64;Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
 *   &#64;Subpass(color = Screen.class) interface Draw {}
 * }
 * </pre>
 *
 * <p>This generates {@code TriangleRenderPass}, {@code TriangleTargets} and {@code
 * TriangleRecorder}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface RenderPass {
  /** The stem of the generated names. By default the type's name, less a trailing {@code Pass}. */
  String name() default "";

  /** Masks of views that see nearly the same, such as two eyes. A hint for multiview passes. */
  int[] correlatedViews() default {};

  /** The number of the descriptor set in which shaders find inputs and bound textures. */
  int inputSet() default 0;

  /** The textures whose descriptors the targets own. The others are in sets of the user's. */
  BoundTexture[] bind() default {};
}
