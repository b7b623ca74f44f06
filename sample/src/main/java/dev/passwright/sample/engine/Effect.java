package dev.passwright.sample.engine;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a key or {@code --without} switches off, in a scene that has it. */
public enum Effect {
  CULLING('C'),
  SHADOWS('S'),
  REFLECTIONS('R'),
  SUNBEAMS('U'),
  TAA('T'),
  BLOOM('L'),
  TONEMAP('M');

  private final char key;

  Effect(char key) {
    this.key = key;
  }

  /** GLFW numbers the key of a letter as its capital. */
  public static Optional<Effect> withKey(int key) {
    return Stream.of(values()).filter(effect -> effect.key == key).findAny();
  }

  /** As the command line spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
