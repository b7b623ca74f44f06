/** Shaders against their steps: what is refused, what never is, and what is derived. */
@NullMarked
package dev.passwright.integration.shaders;

import org.jspecify.annotations.NullMarked;
