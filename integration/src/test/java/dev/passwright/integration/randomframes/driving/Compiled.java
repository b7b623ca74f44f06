package dev.passwright.integration.randomframes.driving;

import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.support.Javac;

/** A frame that compiled. */
public record Compiled(Sketch sketch, Javac.Result classes) {
  Class<?> load(String suffix) {
    return classes.load(Sketch.PACKAGE + "." + sketch.name() + suffix);
  }

  Class<?> type(Part part) {
    return load("$" + part.name());
  }
}
