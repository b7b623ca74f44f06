package dev.passwright.annotations;

/**
 * A hole in {@link Subpass#color} or {@link Subpass#input}. Here shaders write only location 1:
 *
 * <pre>
 * &#64;Subpass(color = {Unused.class, Normal.class}) interface Bumps {}
 * </pre>
 */
public final class Unused {
  private Unused() {}
}
