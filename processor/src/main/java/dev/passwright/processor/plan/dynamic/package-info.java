/**
 * The tracker's answers as the scopes and barriers of dynamic rendering. Depends on {@code image}
 * and {@code sync}.
 */
@NullMarked
package dev.passwright.processor.plan.dynamic;

import org.jspecify.annotations.NullMarked;
