package dev.passwright.annotations;

/** A hole in {@link Subpass#color} or {@link Subpass#input}. */
public final class Unused {
  private Unused() {}
}
