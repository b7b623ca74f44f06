/**
 * A device for tests: no window, the validation layer on, and attachments read back as pixels.
 * Start at {@link dev.passwright.runtime.testing.HeadlessDevice}.
 *
 * <p>Depends on the public API of {@code dev.passwright.runtime} and on LWJGL, and on no test
 * framework. Nothing else in the runtime depends on it.
 */
@NullMarked
package dev.passwright.runtime.testing;

import org.jspecify.annotations.NullMarked;
