package dev.passwright.annotations;

/** The end of a {@link Dependency} that lies before or after the pass. */
public final class External {
  private External() {}
}
