package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.Masks;

/** All that a step does to a buffer. */
public record BufferUse(FrameBuffer buffer, Masks masks) {}
