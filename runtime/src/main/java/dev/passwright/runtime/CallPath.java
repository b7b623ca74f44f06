package dev.passwright.runtime;

/**
 * How commands reach the driver after {@link RenderDevice#useDirectCalls}.
 *
 * @param direct false if they still go through LWJGL
 * @param reason one sentence, for a log
 */
public record CallPath(boolean direct, String reason) {}
