package dev.passwright.processor.model;

/** An attachment at a position of {@code color}, {@code input} or {@code sampled}. */
public record Slot(int index, Attachment attachment) {}
