package dev.passwright.processor.model;

/** A dependency that the user wrote. Its ends are subpass numbers or {@link #EXTERNAL}. */
public record DeclaredDependency(
    Site site, int from, int to, Masks src, Masks dst, boolean byRegion) {
  /** The end that lies outside the pass. */
  public static final int EXTERNAL = -1;
}
