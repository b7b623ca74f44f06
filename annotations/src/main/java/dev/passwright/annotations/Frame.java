package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts passes in order, and checks that they agree about the images they share. For {@code Game} it
 * generates {@code GameRecorder}, whose states allow the passes only in that order.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Frame {
  /** The {@link RenderPass} types, in order. */
  Class<?>[] value();
}
