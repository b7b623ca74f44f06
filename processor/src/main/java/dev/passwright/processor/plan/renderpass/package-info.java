/**
 * The tracker's answers as the dependencies of a render pass object. Depends on {@code image} and
 * {@code sync}.
 */
@NullMarked
package dev.passwright.processor.plan.renderpass;

import org.jspecify.annotations.NullMarked;
