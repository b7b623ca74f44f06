/**
 * What an engine has anyway, and Passwright leaves to it: shaders, buffers, descriptors, and frames
 * in flight.
 *
 * <p>Depends on the world, on LWJGL and on Passwright's runtime.
 */
@NullMarked
package dev.passwright.sample.engine;

import org.jspecify.annotations.NullMarked;
