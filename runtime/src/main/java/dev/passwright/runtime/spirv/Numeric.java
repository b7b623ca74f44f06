package dev.passwright.runtime.spirv;

/** Vulkan's numeric types: how a shader sees the components of a format. */
public enum Numeric {
  FLOAT("floats", ""),
  SIGNED("signed integers", "i"),
  UNSIGNED("unsigned integers", "u");

  /** What GLSL puts before {@code vec4} or {@code sampler2D}. */
  public final String prefix;

  private final String plural;

  Numeric(String plural, String prefix) {
    this.plural = plural;
    this.prefix = prefix;
  }

  @Override
  public String toString() {
    return plural;
  }
}
