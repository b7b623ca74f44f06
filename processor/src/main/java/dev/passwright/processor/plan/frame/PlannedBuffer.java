package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.frame.FrameBuffer;

/** What a work does to a buffer, and the memory barrier ahead of it. */
public record PlannedBuffer(FrameBuffer buffer, FrameBarrier barrier) {}
