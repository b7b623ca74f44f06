/**
 * A stencil outline, and picking from an integer attachment. Depends on the engine and the world.
 */
@NullMarked
package dev.passwright.sample.scenes.outline;

import org.jspecify.annotations.NullMarked;
