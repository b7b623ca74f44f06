package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An image of the enclosing {@link Frame}.
 *
 * <pre>
 * &#64;FrameImage(format = D32_SFLOAT, size = {2048, 2048}, layers = 4) interface Shadow {}
 * &#64;FrameImage(format = R16G16B16A16_SFLOAT, scale = 0.5, mips = 6) interface Glow {}
 * </pre>
 *
 * <p>Give exactly one of {@link #format} and {@link #formatOf}. The frame's targets create the
 * image, unless it is presented or has {@link #before}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface FrameImage {
  /** For {@link #mips}: down to one pixel, and at most 15. */
  int ALL_MIPS = -1;

  /** For {@link #size}: the targets' builder asks for it. */
  int RUNTIME_SIZE = -1;

  /** Candidates: the first that the device supports is taken. */
  Format[] format() default {};

  /** Another image of this frame, whose format this one shares. */
  Class<?> formatOf() default void.class;

  /** Samples per pixel: a power of two up to 64, or {@link Attachment#RUNTIME_SAMPLES}. */
  int samples() default 1;

  /** The size as a multiple of the targets' size, rounded down but never under one pixel. */
  double scale() default 1;

  /**
   * Instead of a scale: width and height, or {@link #RUNTIME_SIZE}. A third number is the depth of
   * a 3D image, which shaders and transfers can use, but which is no attachment.
   */
  int[] size() default {};

  /** The number of mip levels, or {@link #ALL_MIPS}. A small window may allow fewer. */
  int mips() default 1;

  /** The number of array layers. A cube has 6 unless this gives a multiple of 6. */
  int layers() default 1;

  /** Whether shaders sample all layers together as a cube, or as an array of cubes. */
  boolean cube() default false;

  /**
   * Whether shaders see an array even of one layer or one cube, as when their number is a setting.
   */
  boolean array() default false;

  /** What the user's image was used for before each frame. The frame starts from its contents. */
  Use[] before() default {};

  /**
   * What the image is used for after each frame. Without it, one with before goes back as it came.
   */
  Use[] after() default {};

  /** Whether the contents last into the next frame. */
  boolean kept() default false;

  /** The image or slice that steps get instead where this one was not written. */
  Class<?> orElse() default void.class;

  /** The clear colour or depth. By default 0, 0, 0, 1; all 0 for integers; 1 for depth. */
  double[] clear() default {};

  /** The value that stencil is cleared to, from 0 to 255. */
  int clearStencil() default 0;
}
