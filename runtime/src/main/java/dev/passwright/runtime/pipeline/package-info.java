/**
 * Completes the description of a pipeline, and refuses what its subpass or the device does not
 * allow. Internal; depends on {@code shader}, {@code spirv}, {@code descriptor}, {@code table},
 * {@code backend} and {@code lifetime}.
 */
@NullMarked
package dev.passwright.runtime.pipeline;

import org.jspecify.annotations.NullMarked;
