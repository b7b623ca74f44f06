/**
 * Plans a declared frame. {@link dev.passwright.processor.plan.frame.Merging} cuts the steps into
 * works, and {@link dev.passwright.processor.plan.frame.Paths} takes the access tracker through
 * them once, joining its states wherever two paths meet.
 */
@NullMarked
package dev.passwright.processor.plan.frame;

import org.jspecify.annotations.NullMarked;
