/**
 * The two back ends side by side, and the barriers round the pass that they share. Depends on
 * {@code renderpass} and {@code dynamic}.
 */
@NullMarked
package dev.passwright.processor.plan.backends;

import org.jspecify.annotations.NullMarked;
