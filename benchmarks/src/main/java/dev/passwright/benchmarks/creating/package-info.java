/** What it costs to create a pipeline. Depends on {@code device}. */
@NullMarked
package dev.passwright.benchmarks.creating;

import org.jspecify.annotations.NullMarked;
