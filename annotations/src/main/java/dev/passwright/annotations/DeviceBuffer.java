package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stands for one or more of the user's buffers, whose uses the enclosing {@link Frame} orders, also
 * from one frame to the next.
 *
 * <pre>
 * &#64;DeviceBuffer interface Draws {}
 * &#64;Compute(writes = Draws.class) interface Cull {}
 * &#64;Subpass(color = Hdr.class, indirect = Draws.class) interface Scene {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface DeviceBuffer {
  /** Whether the host reads what the frame wrote, once it has waited for the frame's fence. */
  boolean hostReads() default false;
}
