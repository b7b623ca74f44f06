package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A phase of the enclosing {@link RenderPass}, or a step of a {@link Frame} that draws.
 *
 * <pre>
 * &#64;Subpass(color = {Albedo.class, Normal.class}, depth = Depth.class) interface Geometry {}
 * &#64;Subpass(color = Screen.class, input = {Albedo.class, Normal.class}) interface Lighting {}
 * </pre>
 *
 * <p>Its type also tags the pipelines that may be bound in it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Subpass {
  /** The outputs; position is shader location. {@link Unused} leaves a hole. */
  Class<?>[] color() default {};

  /**
   * What shaders read at their own pixel; position is input attachment index and binding. {@link
   * Unused} leaves a hole.
   */
  Class<?>[] input() default {};

  /**
   * An attachment whose stencil shaders read at their own pixel. It takes the index behind those of
   * {@link #input}, where an image with depth and stencil shows its depth.
   */
  Class<?> stencilInput() default void.class;

  /** The depth, stencil or combined attachment. */
  Class<?> depth() default void.class;

  /** What pipelines may do to depth. */
  AspectAccess depthAccess() default AspectAccess.AUTO;

  /**
   * What pipelines may do to stencil. By default it follows {@link #depthAccess}, but only reads
   * the {@link #stencilInput}.
   */
  AspectAccess stencilAccess() default AspectAccess.AUTO;

  /** The multisampled attachments that are resolved when this subpass ends. */
  Resolve[] resolve() default {};

  /** Textures: other passes' attachments, or one that this pass only reads. */
  Class<?>[] sampled() default {};

  /** Where the commands are recorded. */
  Contents contents() default Contents.INLINE;

  /** The views that each draw goes to, one bit for each; 0 without multiview. */
  int viewMask() default 0;

  /** Dependencies for what the declaration does not show, such as storage buffers. */
  Dependency[] dependencies() default {};

  /** In a frame: storage images and buffers that shaders read. */
  Class<?>[] reads() default {};

  /**
   * In a frame: storage images and buffers that shaders write. An image that is not in {@link
   * #reads} too, and was not written before, has to be written whole.
   */
  Class<?>[] writes() default {};

  /** In a frame: buffers that hold the arguments of indirect draws. */
  Class<?>[] indirect() default {};

  /** In a frame: buffers that hold vertices or indices. */
  Class<?>[] vertices() default {};

  /** In a frame: uniform buffers. */
  Class<?>[] uniforms() default {};

  /**
   * In a frame: those of its textures and storage images that stages before the fragment shader
   * use.
   */
  Class<?>[] inVertexShader() default {};

  /** In a frame: attachments that start as their clear value, whatever was drawn before. */
  Class<?>[] clears() default {};

  /** In a frame: attachments whose every pixel is drawn, so that they need no load or clear. */
  Class<?>[] overwrites() default {};
}
