/**
 * Random declared frames, run on real drivers. {@code generating} makes them, {@code judging} says
 * what must come of them, and {@code driving} runs them. None of it uses the processor's classes.
 */
@NullMarked
package dev.passwright.integration.randomframes;

import org.jspecify.annotations.NullMarked;
