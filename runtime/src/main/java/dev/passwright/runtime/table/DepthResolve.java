package dev.passwright.runtime.table;

/** Where depth and stencil are resolved to, and how. */
public record DepthResolve(Reference target, int depthMode, int stencilMode) {}
