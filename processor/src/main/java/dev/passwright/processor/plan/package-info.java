/**
 * Pure functions from a checked pass to its layouts, dependencies, preserve lists and schedules for
 * dynamic rendering. Depends on {@code model} alone.
 */
@NullMarked
package dev.passwright.processor.plan;

import org.jspecify.annotations.NullMarked;
