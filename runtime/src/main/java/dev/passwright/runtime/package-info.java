/**
 * Runs generated passes on the user's own device. Start at {@link
 * dev.passwright.runtime.RenderDevice}.
 *
 * <p>A device owns its passes and images, and a pass its targets and pipelines: closing the owner
 * closes them. Nothing here waits for the device, so close only what no queue is still using.
 * Protected members are for generated code.
 */
@NullMarked
package dev.passwright.runtime;

import org.jspecify.annotations.NullMarked;
