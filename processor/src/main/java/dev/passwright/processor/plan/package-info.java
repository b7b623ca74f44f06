/**
 * Pure functions from a checked pass to its plan. {@code Planner} takes it through the packages
 * below this one, which depend on {@code model} alone.
 */
@NullMarked
package dev.passwright.processor.plan;

import org.jspecify.annotations.NullMarked;
