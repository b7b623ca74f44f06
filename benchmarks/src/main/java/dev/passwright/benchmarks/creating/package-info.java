/**
 * What it costs to create a pipeline. Depends on {@code device}, and on {@code recording} for its
 * pairs.
 */
@NullMarked
package dev.passwright.benchmarks.creating;

import org.jspecify.annotations.NullMarked;
