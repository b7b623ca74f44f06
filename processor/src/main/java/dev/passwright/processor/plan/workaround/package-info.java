/**
 * What only the validation layer needs. A plan is valid without it, and only {@code Planner} calls
 * it.
 */
@NullMarked
package dev.passwright.processor.plan.workaround;

import org.jspecify.annotations.NullMarked;
