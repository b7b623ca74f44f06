package dev.passwright.processor.plan.sync;

import dev.passwright.processor.model.Masks;

/**
 * All that one party, such as a subpass, does to a part of a resource with no barrier in between.
 *
 * @param <W> what names a party, such as a subpass or a step; compared by {@code equals}
 * @param layout the layout that it needs; a buffer is always {@link Layout#UNDEFINED}
 */
public record ResourceAccess<W>(W who, Layout layout, Masks masks) {}
