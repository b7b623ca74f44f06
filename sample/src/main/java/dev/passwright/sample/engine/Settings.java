package dev.passwright.sample.engine;

import dev.passwright.runtime.Backend;
import java.util.Locale;
import java.util.function.Function;

/**
 * Which scene is built, and how.
 *
 * @param declaration its pass or frame, beside which its shaders are
 */
public record Settings(
    String name,
    Class<?> declaration,
    Function<Engine, Scene> scene,
    Backend backend,
    int samples) {
  /** A back end as the command line spells it. */
  public static String nameOf(Backend backend) {
    return backend.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Settings on(Backend other) {
    return new Settings(name, declaration, scene, other, samples);
  }
}
