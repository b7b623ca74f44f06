/**
 * Holds shaders against the step that they are for, and derives their layout. Only what an entry
 * point uses counts, and what cannot be known passes. Internal; depends on {@code spirv}, {@code
 * descriptor}, {@code table}, {@code frame}, {@code backend} and {@code lifetime}.
 */
@NullMarked
package dev.passwright.runtime.shader;

import org.jspecify.annotations.NullMarked;
