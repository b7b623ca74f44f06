/** Secondary command buffers, recorded in parallel. Depends on the engine and the world. */
@NullMarked
package dev.passwright.sample.scenes.threads;

import org.jspecify.annotations.NullMarked;
