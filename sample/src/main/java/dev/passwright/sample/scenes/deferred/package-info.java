/** Deferred shading in one pass of four subpasses. Depends on the engine and the world. */
@NullMarked
package dev.passwright.sample.scenes.deferred;

import org.jspecify.annotations.NullMarked;
