package dev.passwright.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets each frame choose whether a step or a group of a {@link Frame} runs.
 *
 * <pre>
 * &#64;FrameImage(format = R16G16B16A16_SFLOAT, orElse = Hdr.class) interface Smooth {}
 * &#64;Skippable &#64;Compute(sampled = Hdr.class, writes = Smooth.class) interface Blur {}
 * </pre>
 *
 * <p>What it would have written then reads as {@link FrameImage#orElse}, or as the clear value.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Skippable {}
