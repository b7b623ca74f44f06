package dev.passwright.integration.property.generating;

import dev.passwright.annotations.Format;
import java.util.EnumSet;
import java.util.Set;

/** A part of an image that has contents and ops of its own. */
public enum Aspect {
  COLOR,
  DEPTH,
  STENCIL;

  /** The aspects that a format is certain to have. */
  public static Set<Aspect> of(Format format) {
    String name = format.name();
    Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    if (name.contains("DEPTH") || name.matches("(X8_)?D\\d.*")) {
      aspects.add(DEPTH);
    }
    if (name.endsWith("STENCIL") || name.endsWith("S8_UINT")) {
      aspects.add(STENCIL);
    }
    return aspects.isEmpty() ? EnumSet.of(COLOR) : aspects;
  }
}
