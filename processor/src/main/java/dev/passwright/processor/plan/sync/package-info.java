/**
 * The access tracker: given what has happened to a resource and its next access, what has to be
 * waited for. It knows nothing of passes, frames or back ends, and depends on {@code model}'s masks
 * alone.
 */
@NullMarked
package dev.passwright.processor.plan.sync;

import org.jspecify.annotations.NullMarked;
