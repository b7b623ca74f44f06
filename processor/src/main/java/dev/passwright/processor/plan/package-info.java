/**
 * Pure functions from a checked pass to its plan. {@code Planner} takes it through the packages
 * below this one, which depend only on each other and on {@code model}.
 */
@NullMarked
package dev.passwright.processor.plan;

import org.jspecify.annotations.NullMarked;
