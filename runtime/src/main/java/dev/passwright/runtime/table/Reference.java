package dev.passwright.runtime.table;

/** An attachment as a subpass or a scope uses it. */
public record Reference(AttachmentRow row, int layout) {}
