/** What {@code bin/bench} runs: the targets, and the ratios that are held against them. */
@NullMarked
package dev.passwright.benchmarks;

import org.jspecify.annotations.NullMarked;
